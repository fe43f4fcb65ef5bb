package org.codend.estimator.deaths;

import org.codend.estimator.engine.ScenarioRun;
import org.codend.estimator.rates.RateTable;
import org.codend.estimator.sample.Species;

/** Given and extrapolated rates. */
public final class FilledRates {
  private FilledRates() {}

  public static RateTable fill(ScenarioRun run, Species species, RateTable fitted) {
    return fitted;
  }
}
