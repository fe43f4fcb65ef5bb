package org.codend.estimator.models;

import org.codend.estimator.engine.ScenarioRun;

/** What is reported about models once a scenario's totals are known. */
public final class ModelAnalyses {
  private ModelAnalyses() {}

  public static void analyse(ScenarioRun run) {}
}
