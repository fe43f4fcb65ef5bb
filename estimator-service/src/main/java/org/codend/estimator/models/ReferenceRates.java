package org.codend.estimator.models;

import org.codend.estimator.engine.ScenarioRun;
import org.codend.estimator.rates.RateTable;
import org.codend.estimator.sample.Species;

/** The mean rate of reference years. */
public final class ReferenceRates {
  private ReferenceRates() {}

  public static RateTable extend(ScenarioRun run, Species species, RateTable yearly) {
    return yearly;
  }
}
