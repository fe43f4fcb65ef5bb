package org.codend.estimator.rare;

import org.codend.estimator.engine.ScenarioRun;
import org.codend.estimator.engine.StudyFailure;
import org.codend.estimator.rates.RateTable;
import org.codend.estimator.sample.Species;

/** Bayesian gamma-Poisson rates. */
public final class GammaPoissonRates {
  private GammaPoissonRates() {}

  public static RateTable fit(ScenarioRun run, Species species) {
    throw new StudyFailure("Method gamma-poisson is not available.");
  }
}
