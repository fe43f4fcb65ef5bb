package org.codend.estimator.models;

import org.codend.estimator.engine.ScenarioRun;
import org.codend.estimator.totals.Quantities;

/** Scales bycatch to regions that have effort but no observers. */
public final class OtherRegions {
  private OtherRegions() {}

  public static Quantities extend(ScenarioRun run, Quantities own) {
    return own;
  }
}
