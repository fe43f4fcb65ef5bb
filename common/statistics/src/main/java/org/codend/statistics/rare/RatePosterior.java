package org.codend.statistics.rare;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The posterior of the catch rates of some strata under the gamma-Poisson model.
 *
 * <p>Clustered takes carry less information than single ones, so y takes in effort E enter the
 * likelihood as y/d in E/d, with d the dispersion.
 */
public sealed interface RatePosterior permits SeparateRates, PartlyPooledRates {
  /** Each stratum has its own rate, Gamma(share·shape + y/d, share·effort + E/d). */
  static RatePosterior separate(List<Tally> strata, GammaPrior prior, Dispersion dispersion) {
    return new SeparateRates(List.copyOf(strata), prior, dispersion);
  }

  /** The rates vary around a common mean, which has the prior. One stratum alone is not pooled. */
  static RatePosterior partlyPooled(List<Tally> strata, GammaPrior prior, Dispersion dispersion) {
    return strata.size() < 2
        ? separate(strata, prior, dispersion)
        : new PartlyPooledRates(strata, prior, dispersion);
  }

  /** A stratum's posterior mean rate, computed without sampling. */
  double mean(int stratum);

  /** Joint draws of the rates, indexed by stratum and then by draw. */
  double[][] draw(int draws, UniformRandomProvider random);
}
