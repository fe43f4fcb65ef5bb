package org.codend.estimator.deaths;

import org.codend.estimator.engine.ScenarioRun;
import org.codend.estimator.engine.StudyFailure;
import org.codend.estimator.totals.Quantities;

/** Interactions, deaths and individuals. */
public final class DeathChain {
  private DeathChain() {}

  public static Quantities of(ScenarioRun run) {
    throw new StudyFailure("Deaths are not available.");
  }
}
