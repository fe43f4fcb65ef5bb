package org.codend.estimator.deaths;

import org.codend.estimator.engine.ScenarioRun;
import org.codend.estimator.engine.StudyFailure;
import org.codend.estimator.rates.PoolEstimator;
import org.codend.estimator.sample.Species;

/** The mean of per-unit ratios. */
public final class MeanOfRatios {
  private MeanOfRatios() {}

  public static PoolEstimator estimator(ScenarioRun run, Species species) {
    throw new StudyFailure("Method mean-of-ratios is not available.");
  }
}
