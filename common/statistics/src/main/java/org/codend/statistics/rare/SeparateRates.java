package org.codend.statistics.rare;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;

/** Conjugate gamma posteriors, one for each stratum. */
record SeparateRates(List<Tally> strata, GammaPrior prior, Dispersion dispersion)
    implements RatePosterior {
  @Override
  public double mean(int stratum) {
    return shape(strata.get(stratum)) / exposure(strata.get(stratum));
  }

  @Override
  public double[][] draw(int draws, UniformRandomProvider random) {
    double[][] rates = new double[strata.size()][];
    for (int stratum = 0; stratum < rates.length; stratum++) {
      Tally tally = strata.get(stratum);
      rates[stratum] =
          AhrensDieterMarsagliaTsangGammaSampler.of(random, shape(tally), 1 / exposure(tally))
              .samples(draws)
              .toArray();
    }
    return rates;
  }

  private double shape(Tally tally) {
    return tally.priorShare() * prior.shape() + tally.takes() / dispersion.index();
  }

  private double exposure(Tally tally) {
    return tally.priorShare() * prior.effort() + tally.effort() / dispersion.index();
  }
}
