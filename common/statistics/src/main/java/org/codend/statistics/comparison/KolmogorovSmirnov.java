package org.codend.statistics.comparison;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.apache.commons.statistics.inference.PValueMethod;

/**
 * The two-sided, two-sample Kolmogorov-Smirnov test.
 *
 * <p>Observer data is full of ties, which the library's exact p ignores. Here p is the share of all
 * splits of the pooled values, ties and all, whose distance is at least the one seen, as in R's
 * {@code ks.test(exact = TRUE)}. Past 50 million pairs of values it is asymptotic, and then too
 * large where there are ties.
 *
 * @param distance the largest gap between the two empirical distribution functions
 */
public record KolmogorovSmirnov(double distance, double p, boolean exact) {
  private static final long MOST_EXACT_PAIRS = 50_000_000;

  public static KolmogorovSmirnov of(double[] first, double[] second) {
    int m = first.length;
    int n = second.length;
    if (m == 0 || n == 0) {
      throw new IllegalArgumentException("both samples need a value");
    }
    double[] x = Arrays.stream(first).map(value -> value + 0.0).sorted().toArray();
    double[] y = Arrays.stream(second).map(value -> value + 0.0).sorted().toArray();
    double[] pooled = DoubleStream.concat(Arrays.stream(x), Arrays.stream(y)).sorted().toArray();
    long gap = largestGap(x, y, pooled);
    long pairs = (long) m * n;
    double distance = (double) gap / (double) pairs;
    if (pairs <= MOST_EXACT_PAIRS) {
      return new KolmogorovSmirnov(
          distance, chanceOfReaching(gap, Math.min(m, n), Math.max(m, n), pooled), true);
    }
    double p =
        KolmogorovSmirnovTest.withDefaults().with(PValueMethod.ASYMPTOTIC).test(x, y).getPValue();
    return new KolmogorovSmirnov(distance, p, false);
  }

  /** The distance times both sample sizes, which is a whole number. */
  private static long largestGap(double[] x, double[] y, double[] pooled) {
    long gap = 0;
    int i = 0;
    int j = 0;
    for (double value : pooled) {
      while (i < x.length && x[i] <= value) {
        i++;
      }
      while (j < y.length && y[j] <= value) {
        j++;
      }
      gap = Math.max(gap, Math.abs((long) i * y.length - (long) j * x.length));
    }
    return gap;
  }

  /** Deals the pooled values out in order, following the chance that i went to the m-sample. */
  private static double chanceOfReaching(long gap, int m, int n, double[] pooled) {
    double[] chance = new double[m + 1];
    chance[0] = 1;
    double reached = 0;
    for (int dealt = 1; dealt <= m + n; dealt++) {
      double left = m + n - dealt + 1;
      boolean endsTie = dealt == m + n || pooled[dealt] != pooled[dealt - 1];
      for (int i = Math.min(dealt, m); i >= Math.max(0, dealt - n); i--) {
        int j = dealt - i;
        double viaFirst = i == 0 ? 0 : chance[i - 1] * (m - i + 1) / left;
        chance[i] = viaFirst + chance[i] * (n - j + 1) / left;
        if (endsTie && Math.abs((long) i * n - (long) j * m) >= gap) {
          reached += chance[i];
          chance[i] = 0;
        }
      }
    }
    return Math.min(1, reached);
  }
}
