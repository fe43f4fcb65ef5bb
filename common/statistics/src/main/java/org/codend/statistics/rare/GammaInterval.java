package org.codend.statistics.rare;

import java.util.List;
import org.apache.commons.statistics.distribution.GammaDistribution;

/**
 * The gamma interval for a weighted sum of counts (Fay and Feuer 1997), widened for clustering.
 *
 * <p>The lower limit is a quantile of the gamma distribution with the estimate's mean and variance.
 * The upper limit uses those that the estimate would have after one more cluster of takes, so it
 * reaches above an estimate of zero. With one stratum and Poisson counts this is the exact Poisson
 * interval.
 */
public final class GammaInterval {
  /**
   * One observed rate's part in a total.
   *
   * @param takes the catch behind the rate
   * @param observedEffort the effort behind the rate
   * @param fleetEffort the effort that the total applies the rate to
   * @param coverage the share of that fleet effort whose catch is known and is all of {@code
   *     takes}; zero for a rate that was observed elsewhere too
   * @param largestExcess the most by which one trip's catch exceeds what the rate predicts for it
   * @param trips the sampling units behind the rate
   */
  public record Term(
      double takes,
      double observedEffort,
      double fleetEffort,
      double coverage,
      double largestExcess,
      int trips) {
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
    double quantile(double probability) {
      return isCertain() ? mean : distribution().inverseCumulativeProbability(probability);
    }

    double chanceAbove(double value) {
      if (isCertain()) {
        return mean > value ? 1 : 0;
      }
      return distribution().survivalProbability(value);
    }

    private boolean isCertain() {
      return mean <= 0 || variance <= 0;
    }

    private GammaDistribution distribution() {
      return GammaDistribution.of(mean * mean / variance, variance / mean);
    }
  }

  private final Gamma asSeen;
  private final Gamma withOneMore;

  private GammaInterval(Gamma asSeen, Gamma withOneMore) {
    this.asSeen = asSeen;
    this.withOneMore = withOneMore;
  }

  /**
   * Builds the interval around an estimate.
   *
   * <p>The variance is the larger of the design's, widened where trips are few, and d·Σw²y, since a
   * few takes usually understate their own clustering. The further cluster is d takes at the mean
   * weight w, averaged over fleet effort, or another trip like the heaviest one seen if that adds
   * more. Fay and Feuer use the largest weight, which would let one thinly observed stratum set
   * every limit.
   *
   * @param designVariance from the bootstrap or linearisation; NaN where there is none
   */
  public static GammaInterval of(
      double estimate, double designVariance, List<Term> terms, Dispersion dispersion) {
    double poissonVariance = 0;
    double effort = 0;
    double weightedEffort = 0;
    double heaviestTrip = 0;
    for (Term term : terms) {
      poissonVariance += term.weight() * term.weight() * term.takes();
      effort += term.fleetEffort();
      weightedEffort += term.fleetEffort() * term.weight();
      heaviestTrip = Math.max(heaviestTrip, term.weight() * term.largestExcess());
    }
    double modelVariance = dispersion.index() * poissonVariance;
    double widened = designVariance * smallSampleFactor(terms, poissonVariance);
    double variance = widened > modelVariance ? widened : modelVariance;
    double typicalCluster = effort > 0 ? dispersion.index() * weightedEffort / effort : 0;
    double cluster = Math.max(typicalCluster, heaviestTrip);
    return new GammaInterval(
        new Gamma(estimate, variance), new Gamma(estimate + cluster, variance + cluster * cluster));
  }

  /** 1 + 2/ν, about the variance of Student's t, with Satterthwaite's degrees of freedom ν. */
  private static double smallSampleFactor(List<Term> terms, double poissonVariance) {
    double factor = 1;
    for (Term term : terms) {
      double share =
          poissonVariance > 0 ? term.weight() * term.weight() * term.takes() / poissonVariance : 0;
      factor += 2 * share * share / Math.max(1, term.trips() - 1);
    }
    return factor;
  }

  public double lower(double level) {
    return asSeen.quantile((1 - level) / 2);
  }

  public double upper(double level) {
    return withOneMore.quantile((1 + level) / 2);
  }

  /**
   * The confidence that the true total is above a limit, by the even mixture of the two gammas (the
   * mid-p rule of Fay and Kim 2017). It is at most a half when no take was seen.
   */
  public double chanceAbove(double limit) {
    return (asSeen.chanceAbove(limit) + withOneMore.chanceAbove(limit)) / 2;
  }
}
