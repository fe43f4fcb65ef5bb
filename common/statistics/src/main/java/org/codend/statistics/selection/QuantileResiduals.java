package org.codend.statistics.selection;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.codend.statistics.catchmodel.CatchDistribution;

/**
 * Randomised quantile residuals: the normal quantile of a uniform draw between the fitted
 * probabilities of a smaller catch and of one no larger. They are standard normal when the model is
 * right, even for counts that are mostly zero.
 *
 * @param sorted the residuals in ascending order, without any that are undefined
 */
public record QuantileResiduals(double[] sorted) {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /** Keeps a catch that the model finds all but impossible at a residual of about 7. */
  private static final double LEAST_TAIL = 1e-12;

  public static QuantileResiduals of(CatchDistribution distribution, int tows, long seed) {
    UniformRandomProvider random = new SplitMix64(seed);
    double[] residuals = new double[tows];
    for (int tow = 0; tow < tows; tow++) {
      double below = distribution.below().applyAsDouble(tow);
      double drawn =
          below + random.nextDouble() * (distribution.atMost().applyAsDouble(tow) - below);
      residuals[tow] =
          Double.isNaN(drawn)
              ? drawn
              : NORMAL.inverseCumulativeProbability(
                  Math.min(1 - LEAST_TAIL, Math.max(LEAST_TAIL, drawn)));
    }
    return new QuantileResiduals(
        Arrays.stream(residuals).filter(Double::isFinite).sorted().toArray());
  }

  /** The normal quantile that the residual of this rank should be near. */
  public double expected(int rank) {
    return NORMAL.inverseCumulativeProbability((rank + 0.5) / sorted.length);
  }

  /**
   * The Kolmogorov-Smirnov distance from the standard normal; NaN with fewer than two residuals.
   */
  public double distance() {
    return sorted.length < 2
        ? Double.NaN
        : KolmogorovSmirnovTest.withDefaults().statistic(sorted, NORMAL::cumulativeProbability);
  }
}
