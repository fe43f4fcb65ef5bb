package org.codend.report.documents.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.codend.model.text.Numbers;

/** An axis: its range, and ticks at round values. */
record Scale(double low, double high, boolean logarithmic, List<Tick> ticks) {
  record Tick(double value, String label) {}

  /** Widens a range to the nearest ticks, which are 1, 2 or 5 times a power of ten apart. */
  static Scale rounded(double least, double most, int steps) {
    double top = most > least ? most : least + Math.max(1, Math.abs(least));
    double step = step((top - least) / steps);
    double low = Math.floor(least / step + 1e-9) * step;
    double high = Math.max(low + step, Math.ceil(top / step - 1e-9) * step);
    return new Scale(low, high, false, ticks(low, high, step, true));
  }

  /** Keeps a range as it is, with ticks inside it. Whole values, such as years, get whole ticks. */
  static Scale exact(double least, double most, int steps, boolean whole) {
    double low = most > least ? least : least - 1;
    double high = most > least ? most : least + 1;
    double step = Math.max(whole ? 1 : 0, step((high - low) / steps));
    return new Scale(low, high, false, ticks(low, high, step, !whole || high > 3000));
  }

  /** Powers of ten that span a positive range. The first tick stands for all that is below it. */
  static Scale decades(double least, double most, DoubleFunction<String> label) {
    int last = (int) Math.ceil(Math.log10(most) - 1e-9);
    int first = Math.max(last - 7, Math.min(last - 1, (int) Math.floor(Math.log10(least) + 1e-9)));
    List<Tick> ticks = new ArrayList<>();
    for (int power = first; power <= last; power++) {
      double value = Math.pow(10, power);
      ticks.add(new Tick(value, (power == first ? "≤" : "") + label.apply(value)));
    }
    return new Scale(Math.pow(10, first), Math.pow(10, last), true, ticks);
  }

  /** How far along the axis a value lies, from 0 to 1. */
  double share(double value) {
    double held = Math.max(low, Math.min(high, value));
    return logarithmic ? Math.log(held / low) / Math.log(high / low) : (held - low) / (high - low);
  }

  /** Short enough for an axis: 2.5M, 12,000, 0.002. */
  static String brief(double value) {
    if (Math.abs(value) >= 1e6) {
      return plain(value / 1e6) + "M";
    }
    return Math.abs(value) >= 1000 ? Numbers.rounded(value) : plain(value);
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(8)).stripTrailingZeros().toPlainString();
  }

  private static double step(double rough) {
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double digit = rough / power;
    return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
  }

  private static List<Tick> ticks(double low, double high, double step, boolean grouped) {
    long first = (long) Math.ceil(low / step - 1e-9);
    long count = (long) Math.floor(high / step + 1e-9) - first + 1;
    List<Tick> ticks = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      double value = (first + i) * step;
      ticks.add(new Tick(value, grouped ? brief(value) : plain(value)));
    }
    return ticks;
  }
}
