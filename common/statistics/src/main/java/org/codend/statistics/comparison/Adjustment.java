package org.codend.statistics.comparison;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Ways to adjust the p-values of a family of tests, as R's {@code p.adjust} does. */
public enum Adjustment {
  /** Bounds the chance of any false finding, however the tests depend on each other. */
  HOLM,
  /** Bounds the expected share of findings that are false. */
  BENJAMINI_HOCHBERG;

  /** The adjusted values, in the order given. */
  public double[] apply(double[] p) {
    int n = p.length;
    int[] rising =
        IntStream.range(0, n)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> p[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] adjusted = new double[n];
    if (this == HOLM) {
      double floor = 0;
      for (int rank = 0; rank < n; rank++) {
        floor = Math.max(floor, Math.min(1, (n - rank) * p[rising[rank]]));
        adjusted[rising[rank]] = floor;
      }
    } else {
      double ceiling = 1;
      for (int rank = n - 1; rank >= 0; rank--) {
        ceiling = Math.min(ceiling, n * p[rising[rank]] / (rank + 1));
        adjusted[rising[rank]] = ceiling;
      }
    }
    return adjusted;
  }
}
