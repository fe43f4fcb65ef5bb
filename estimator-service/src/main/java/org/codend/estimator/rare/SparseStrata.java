package org.codend.estimator.rare;

import org.codend.estimator.engine.ScenarioRun;
import org.codend.estimator.rates.PoolEstimator;
import org.codend.estimator.rates.RateTable;
import org.codend.estimator.sample.Species;

/** Automatic pooling, and leaning on the year before. */
public final class SparseStrata {
  private SparseStrata() {}

  public static RateTable widen(
      ScenarioRun run, Species species, PoolEstimator estimator, RateTable own) {
    return own;
  }
}
