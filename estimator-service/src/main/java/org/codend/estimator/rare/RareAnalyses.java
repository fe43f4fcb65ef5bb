package org.codend.estimator.rare;

import org.codend.estimator.engine.ScenarioRun;
import org.codend.estimator.totals.Total;
import org.codend.model.results.Estimate;

/** What is reported about rare takes, observer planning and the season. */
public final class RareAnalyses {
  private RareAnalyses() {}

  public static Estimate revise(ScenarioRun run, Total total, Estimate estimate) {
    return estimate;
  }

  public static void analyse(ScenarioRun run) {}
}
