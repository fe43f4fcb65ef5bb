package org.codend.estimator.models;

import org.codend.estimator.engine.ScenarioRun;
import org.codend.estimator.engine.StudyFailure;
import org.codend.estimator.rates.RateTable;
import org.codend.estimator.sample.Species;

/** Rates predicted by a regression model. */
public final class ModelRates {
  private ModelRates() {}

  public static RateTable fit(ScenarioRun run, Species species) {
    throw new StudyFailure("Method model is not available.");
  }
}
