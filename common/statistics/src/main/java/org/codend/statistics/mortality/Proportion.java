package org.codend.statistics.mortality;

import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.codend.statistics.uncertainty.Resampler;
import org.codend.statistics.uncertainty.Uncertain;

/** A share known from outside the sample, such as a device's failure rate. */
public final class Proportion {
  private Proportion() {}

  /** Replicates follow the beta distribution with this mean and standard error. */
  public static Uncertain of(Resampler resampler, String name, double share, double se) {
    Uncertain figure = resampler.figure(name, share, se);
    if (figure.replicates() == null) {
      return figure;
    }
    double size = share * (1 - share) / (se * se) - 1;
    ContinuousSampler beta =
        ChengBetaSampler.of(resampler.random(name), share * size, (1 - share) * size);
    return Uncertain.of(share, figure.influence(), beta.samples(resampler.replicates()).toArray());
  }
}
