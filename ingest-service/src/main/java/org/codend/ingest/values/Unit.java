package org.codend.ingest.values;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.codend.ingest.reading.Problems;
import org.codend.model.text.Names;

/** A unit that values are converted from or to, by its exact definition. */
public enum Unit {
  METRE(Quantity.LENGTH, "1", "m metre metres meter meters"),
  FOOT(Quantity.LENGTH, "0.3048", "ft foot feet"),
  FATHOM(Quantity.LENGTH, "1.8288", "fm fathom fathoms fms ftm fath"),
  KILOMETRE(Quantity.LENGTH, "1000", "km kilometre kilometres kilometer kilometers"),
  NAUTICAL_MILE(Quantity.LENGTH, "1852", "nmi nautical-mile nautical-miles"),
  SECOND(Quantity.TIME, "1", "s second seconds sec secs"),
  MINUTE(Quantity.TIME, "60", "min minute minutes mins"),
  HOUR(Quantity.TIME, "3600", "h hour hours hr hrs"),
  DAY(Quantity.TIME, "86400", "d day days"),
  KILOGRAM(Quantity.MASS, "1", "kg kilogram kilograms kgs"),
  POUND(Quantity.MASS, "0.45359237", "lb pound pounds lbs"),
  TONNE(Quantity.MASS, "1000", "t tonne tonnes mt");

  /** What a unit measures. */
  public enum Quantity {
    LENGTH,
    TIME,
    MASS
  }

  /** As the end of a column's name these are more often a minimum, or a mere letter. */
  private static final Set<String> NOT_IN_NAMES = Set.of("min", "s", "sec", "h", "d", "day", "t");

  private final Quantity quantity;
  private final BigDecimal size;
  private final String spellings;

  Unit(Quantity quantity, String size, String spellings) {
    this.quantity = quantity;
    this.size = new BigDecimal(size);
    this.spellings = " " + spellings + " ";
  }

  public static Unit parse(String text) {
    return spelled(text)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Problems.quote(text)
                        + " is not a unit that Codend converts"
                        + Names.suggest(
                            text, Arrays.stream(values()).map(Unit::toString).toList())));
  }

  static Optional<Unit> spelled(String text) {
    String word = " " + Names.fold(text).replace(' ', '-') + " ";
    return Arrays.stream(values()).filter(unit -> unit.spellings.contains(word)).findFirst();
  }

  /** The unit that ends a column's name, as in depth_ft or soak_hours. */
  public static Optional<Unit> inName(String column) {
    String last = column.substring(column.lastIndexOf('_') + 1);
    boolean clockPart = last.equals("hour") || last.equals("minute") || last.equals("second");
    return NOT_IN_NAMES.contains(last)
            || clockPart
            || column.contains("_per_")
            || column.equals("m")
        ? Optional.empty()
        : spelled(last);
  }

  public Quantity quantity() {
    return quantity;
  }

  /** A value in this unit, in another of the same quantity. */
  public String convert(BigDecimal value, Unit to) {
    return Decimals.rounded(value.multiply(size).divide(to.size, MathContext.DECIMAL128));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
