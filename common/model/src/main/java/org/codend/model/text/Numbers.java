package org.codend.model.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Plain decimal numbers, read strictly and written for people. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  private Numbers() {}

  /** The finite number that the text spells, if it spells one. Java's "1d" and "NaN" do not. */
  public static OptionalDouble parse(String text) {
    if (!DECIMAL.matcher(text).matches()) {
      return OptionalDouble.empty();
    }
    double value = Double.parseDouble(text);
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Every digit, with no exponent and no trailing zero. */
  public static String exact(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  /** For a sentence: whole numbers from 100 up, three significant digits below. */
  public static String rounded(double value) {
    if (!Double.isFinite(value)) {
      return "undefined";
    }
    if (Math.abs(value) >= 100) {
      return new DecimalFormat("#,##0", DecimalFormatSymbols.getInstance(Locale.ROOT))
          .format(value);
    }
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  public static String percent(double share) {
    return rounded(100 * share) + "%";
  }

  /** The value, or null where it is undefined: results never carry NaN or an infinity. */
  public static @Nullable Double defined(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
