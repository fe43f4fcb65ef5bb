package org.codend.statistics.comparison;

import java.util.Arrays;

/** Values on a circle, such as times of day with a period of 24, as the sum of unit vectors. */
public record CircularSample(int size, double cosines, double sines, double period) {

  public static CircularSample of(double[] values, double period) {
    double[] angles = Arrays.stream(values).sorted().map(x -> 2 * Math.PI * x / period).toArray();
    return new CircularSample(
        values.length,
        Arrays.stream(angles).map(Math::cos).sum(),
        Arrays.stream(angles).map(Math::sin).sum(),
        period);
  }

  /** From 0 to under the period. */
  public double mean() {
    return (Math.atan2(sines, cosines) / (2 * Math.PI) + 1) % 1 * period;
  }

  /** The circular standard deviation sqrt(-2 ln r), in the unit of the values. */
  public double standardDeviation() {
    return Math.sqrt(Math.max(0, -2 * Math.log(resultant() / size))) * period / (2 * Math.PI);
  }

  double resultant() {
    return Math.hypot(cosines, sines);
  }
}
