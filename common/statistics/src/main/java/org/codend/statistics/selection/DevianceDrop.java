package org.codend.statistics.selection;

import org.apache.commons.statistics.distribution.FDistribution;
import org.codend.statistics.glm.GlmSummary;

/**
 * The test of a regression against a smaller one within it, as R's {@code anova(test = "F")}: the
 * fall in deviance for each degree of freedom, over the larger model's Pearson dispersion.
 */
public record DevianceDrop(int degrees, double statistic, double probability) {
  /** The statistic and probability are NaN when the models have the same rank. */
  public static DevianceDrop of(GlmSummary smaller, GlmSummary larger) {
    int degrees = smaller.residualDf() - larger.residualDf();
    if (degrees < 1 || !(larger.dispersion() > 0)) {
      return new DevianceDrop(degrees, Double.NaN, Double.NaN);
    }
    double statistic =
        Math.max(0, smaller.deviance() - larger.deviance()) / degrees / larger.dispersion();
    return new DevianceDrop(
        degrees,
        statistic,
        FDistribution.of(degrees, larger.residualDf()).survivalProbability(statistic));
  }
}
