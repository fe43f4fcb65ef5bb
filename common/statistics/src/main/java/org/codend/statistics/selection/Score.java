package org.codend.statistics.selection;

import java.util.List;
import java.util.stream.IntStream;
import org.codend.statistics.catchmodel.CatchDistribution;
import org.codend.statistics.catchmodel.CatchFit;
import org.codend.statistics.glm.GlmSummary;

/**
 * How well a model fits and what it costs. AIC is -2 log L + 2k, AICc adds 2k(k + 1) / (n - k - 1),
 * and BIC is -2 log L + k log n, for n tows and k parameters of the likelihood.
 *
 * @param coefficients how many the data determine, intercepts included
 * @param slopes the most coefficients besides the intercept in any one component
 * @param parts the summary of each component
 */
public record Score(
    int tows,
    int positives,
    int coefficients,
    int slopes,
    double logLikelihood,
    List<GlmSummary> parts,
    CatchDistribution distribution) {

  public static Score of(CatchFit fit) {
    CatchDistribution distribution = fit.family().distribution(fit);
    int tows = fit.tows().size();
    return new Score(
        tows,
        fit.tows().positives(),
        fit.rank(),
        fit.part(0).rank() - 1,
        IntStream.range(0, tows).mapToDouble(distribution.logLikelihood()).sum(),
        IntStream.range(0, fit.components().size())
            .mapToObj(part -> GlmSummary.of(fit.part(part)))
            .toList(),
        distribution);
  }

  public int parameters() {
    return coefficients + distribution.extraParameters();
  }

  public double aic() {
    return -2 * logLikelihood + 2.0 * parameters();
  }

  /** Infinite when there are too few tows for the correction to exist. */
  public double aicc() {
    int k = parameters();
    return tows > k + 1 ? aic() + 2.0 * k * (k + 1) / (tows - k - 1) : Double.POSITIVE_INFINITY;
  }

  public double bic() {
    return -2 * logLikelihood + parameters() * Math.log(tows);
  }

  /** The deviance, summed over components. */
  public double deviance() {
    return parts.stream().mapToDouble(GlmSummary::deviance).sum();
  }

  /** Pearson's dispersion; in a delta model, that of the positive rates. */
  public double dispersion() {
    return parts.get(parts.size() - 1).dispersion();
  }

  /** Positive tows for each coefficient besides the intercept; infinite if there is none. */
  public double positivesPerParameter() {
    return slopes == 0 ? Double.POSITIVE_INFINITY : (double) positives / slopes;
  }
}
