package org.codend.statistics.rare;

import java.util.List;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * The mid-p gamma interval for a weighted sum of counts (Fay and Kim 2017), widened for clustering.
 *
 * <p>Its confidence distribution is an even mixture of two gammas. One has the estimate's mean and
 * variance. The other has those that the estimate would have after one more cluster of takes, so
 * the interval reaches above an estimate of zero. With one stratum and Poisson counts it is the
 * mid-p Poisson interval.
 */
public final class GammaInterval {
  private static final double ACCURACY = 1e-12;

  /**
   * One observed rate's part in a total.
   *
   * @param takes the catch behind the rate
   * @param observedEffort the effort behind the rate
   * @param fleetEffort the effort that the total applies the rate to
   * @param coverage the share of that fleet effort whose catch is known and is all of {@code
   *     takes}; zero for a rate that was observed elsewhere too
   */
  public record Term(double takes, double observedEffort, double fleetEffort, double coverage) {
    public Term {
      if (!(takes >= 0 && observedEffort > 0 && fleetEffort >= 0 && coverage >= 0)) {
        throw new IllegalArgumentException("A term needs observed effort and no negative figure");
      }
    }

    /** What one observed take adds to the total's standard error. */
    double weight() {
      return fleetEffort / observedEffort * Math.sqrt(Math.max(0, 1 - coverage));
    }
  }

  private record Gamma(double mean, double variance) {
    double probabilityUpTo(double value) {
      if (mean <= 0 || variance <= 0) {
        return value >= mean ? 1 : 0;
      }
      return RegularizedGamma.P.value(mean * mean / variance, value * mean / variance);
    }
  }

  private final Gamma asSeen;
  private final Gamma withOneMore;

  private GammaInterval(Gamma asSeen, Gamma withOneMore) {
    this.asSeen = asSeen;
    this.withOneMore = withOneMore;
  }

  /**
   * Builds the distribution around an estimate.
   *
   * <p>The variance is the larger of the design's and d·Σw²y, since a few takes usually understate
   * their own clustering. The further cluster is d takes at the mean weight w, averaged over fleet
   * effort; Fay and Kim's largest weight would let one thinly observed stratum set every limit.
   *
   * @param designVariance from the bootstrap or linearisation; NaN where there is none
   */
  public static GammaInterval of(
      double estimate, double designVariance, List<Term> terms, Dispersion dispersion) {
    double poissonVariance = 0;
    double effort = 0;
    double weightedEffort = 0;
    for (Term term : terms) {
      poissonVariance += term.weight() * term.weight() * term.takes();
      effort += term.fleetEffort();
      weightedEffort += term.fleetEffort() * term.weight();
    }
    double modelVariance = dispersion.index() * poissonVariance;
    double variance = designVariance > modelVariance ? designVariance : modelVariance;
    double cluster = effort > 0 ? dispersion.index() * weightedEffort / effort : 0;
    return new GammaInterval(
        new Gamma(estimate, variance), new Gamma(estimate + cluster, variance + cluster * cluster));
  }

  public double lower(double level) {
    return quantile((1 - level) / 2);
  }

  public double upper(double level) {
    return quantile((1 + level) / 2);
  }

  /** The confidence that the true total is above a limit; at most a half when no take was seen. */
  public double chanceAbove(double limit) {
    return 1 - probabilityUpTo(limit);
  }

  private double probabilityUpTo(double value) {
    return (asSeen.probabilityUpTo(value) + withOneMore.probabilityUpTo(value)) / 2;
  }

  private double quantile(double probability) {
    if (withOneMore.variance() <= 0) {
      return asSeen.mean();
    }
    if (probabilityUpTo(0) >= probability) {
      return 0;
    }
    // Chebyshev's inequality puts the quantile of both gammas below this.
    double bound = withOneMore.mean() + Math.sqrt(withOneMore.variance() / (1 - probability));
    return new BrentSolver(ACCURACY, ACCURACY * bound, 0)
        .findRoot(value -> probabilityUpTo(value) - probability, 0, bound);
  }
}
