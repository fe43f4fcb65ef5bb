package org.codend.estimator.models;

import org.codend.estimator.engine.ScenarioRun;
import org.codend.estimator.engine.StudyFailure;
import org.codend.estimator.rates.PoolEstimator;
import org.codend.estimator.sample.Species;

/** The delta-lognormal and Pennington estimators of a pool's rate. */
public final class DeltaRates {
  private DeltaRates() {}

  public static PoolEstimator estimator(ScenarioRun run, Species species) {
    throw new StudyFailure("Delta methods are not available.");
  }
}
