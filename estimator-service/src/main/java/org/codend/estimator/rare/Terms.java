package org.codend.estimator.rare;

import java.util.List;
import org.codend.estimator.engine.ScenarioRun;
import org.codend.estimator.totals.Period;
import org.codend.estimator.totals.Term;

/** Picks a group's terms without summing their replicates. */
public final class Terms {
  private Terms() {}

  public static List<Term> within(ScenarioRun run, String group, Period period) {
    return run.totals(group).terms().stream()
        .filter(term -> period.years().contains(term.fleet().year()))
        .toList();
  }
}
