package org.codend.report.documents.content;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.codend.model.results.Estimate;
import org.jspecify.annotations.Nullable;

/** Figures as a report prints them. */
final class Digits {
  static final String NONE = "–";
  static final String WITHHELD = "withheld";

  private static final MathContext SIGNIFICANT = new MathContext(3, RoundingMode.HALF_UP);

  private Digits() {}

  /**
   * Whole numbers from 100 up and three significant digits below, with an exponent under 0.00001.
   */
  static String amount(@Nullable Double value) {
    if (value == null || !Double.isFinite(value)) {
      return NONE;
    }
    double size = Math.abs(value);
    if (size == 0 || size >= 99.95) {
      return whole(value);
    }
    if (size < 0.00001) {
      return String.format(Locale.ROOT, "%.2e", value).replace('-', '−');
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(SIGNIFICANT);
    return rounded
        .setScale(rounded.scale() + SIGNIFICANT.getPrecision() - rounded.precision())
        .toPlainString()
        .replace('-', '−');
  }

  /** As {@link #amount}, but a whole number gets no decimals. */
  static String count(double value) {
    return value == Math.rint(value) ? whole(value) : amount(value);
  }

  static String whole(double value) {
    StringBuilder digits =
        new StringBuilder(
            BigDecimal.valueOf(Math.abs(value)).setScale(0, RoundingMode.HALF_UP).toPlainString());
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return (value <= -0.5 ? "−" : "") + digits;
  }

  static String cv(@Nullable Double value) {
    return value == null
        ? NONE
        : BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP).toPlainString();
  }

  static String percent(@Nullable Double share) {
    return share == null ? NONE : amount(100 * share) + "%";
  }

  static String interval(Estimate estimate) {
    return estimate.lower() == null && estimate.upper() == null
        ? NONE
        : amount(estimate.lower()) + " to " + amount(estimate.upper());
  }
}
