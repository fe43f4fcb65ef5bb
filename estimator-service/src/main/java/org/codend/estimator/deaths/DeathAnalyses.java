package org.codend.estimator.deaths;

import java.util.List;
import org.codend.estimator.engine.ScenarioRun;

/** What is reported about surveys, risk factors and regulations once totals are known. */
public final class DeathAnalyses {
  private DeathAnalyses() {}

  public static void analyse(ScenarioRun run) {}

  public static void compareScenarios(List<ScenarioRun> runs) {}
}
