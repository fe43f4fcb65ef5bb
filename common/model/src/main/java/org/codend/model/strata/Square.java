package org.codend.model.strata;

import java.util.Comparator;

/** A square of the map, by its south-west corner in degrees. */
public record Square(double lat, double lon) implements Comparable<Square> {
  public static final double DEGREES = 0.5;

  private static final Comparator<Square> ORDER =
      Comparator.comparingDouble(Square::lat).thenComparingDouble(Square::lon);

  public static Square around(double lat, double lon) {
    return new Square(corner(lat), corner(lon));
  }

  private static double corner(double degrees) {
    return (long) Math.floor(degrees / DEGREES) * DEGREES;
  }

  @Override
  public int compareTo(Square other) {
    return ORDER.compare(this, other);
  }
}
