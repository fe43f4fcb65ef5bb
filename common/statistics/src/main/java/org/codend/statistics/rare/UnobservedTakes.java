package org.codend.statistics.rare;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/** Predicts the takes of effort that nobody watched. */
public final class UnobservedTakes {
  /** Beyond this mean the Poisson sampler overflows, and its noise is under one part in 30,000. */
  private static final double LARGEST_POISSON_MEAN = 1e9;

  private UnobservedTakes() {}

  /**
   * For each draw of a rate, a negative binomial count with mean rate × effort and variance d times
   * that.
   */
  public static double[] draw(
      double[] rates, double effort, Dispersion dispersion, UniformRandomProvider random) {
    double[] takes = new double[rates.length];
    for (int draw = 0; draw < rates.length; draw++) {
      takes[draw] =
          poisson(clustered(rates[draw] * effort, dispersion.index() - 1, random), random);
    }
    return takes;
  }

  private static double clustered(double mean, double excess, UniformRandomProvider random) {
    return excess > 0 && mean / excess > 0
        ? AhrensDieterMarsagliaTsangGammaSampler.of(random, mean / excess, excess).sample()
        : mean;
  }

  private static double poisson(double mean, UniformRandomProvider random) {
    if (mean <= 0) {
      return 0;
    }
    return mean > LARGEST_POISSON_MEAN ? Math.rint(mean) : PoissonSampler.of(random, mean).sample();
  }
}
