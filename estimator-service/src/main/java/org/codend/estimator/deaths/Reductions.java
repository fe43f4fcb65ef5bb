package org.codend.estimator.deaths;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.codend.estimator.engine.ScenarioRun;
import org.codend.estimator.exhibits.Exhibits;
import org.codend.estimator.exhibits.Heading;
import org.codend.estimator.totals.Period;
import org.codend.estimator.totals.Total;
import org.codend.model.results.Caption;
import org.codend.model.results.Estimate;
import org.codend.model.results.Table;
import org.codend.model.study.Uncertainty;
import org.codend.statistics.uncertainty.Interval;
import org.codend.statistics.uncertainty.Spread;
import org.codend.statistics.uncertainty.Uncertain;

/**
 * What each scenario saves in deaths against the first. The two totals share the errors of all that
 * the scenarios have in common, so a reduction is known far better than either total.
 */
final class Reductions {
  private static final String ALL_GROUPS = "all groups";

  private final ScenarioRun baseline;
  private final Period period;
  private final Exhibits exhibits;
  private final List<Table.Row> rows = new ArrayList<>();

  private Reductions(ScenarioRun baseline, Period period, Exhibits exhibits) {
    this.baseline = baseline;
    this.period = period;
    this.exhibits = exhibits;
  }

  static void compare(List<ScenarioRun> runs) {
    List<ScenarioRun> withDeaths =
        runs.stream().filter(run -> run.study().deaths() != null).toList();
    if (withDeaths.size() > 1) {
      ScenarioRun baseline = withDeaths.get(0);
      baseline
          .headline()
          .ifPresent(
              period ->
                  new Reductions(baseline, period, Exhibits.ofAll(runs))
                      .write(withDeaths.subList(1, withDeaths.size())));
    }
  }

  private void write(List<ScenarioRun> others) {
    others.forEach(this::compareWith);
    exhibits.table(
        new Heading(
            "reductions",
            Caption.Subject.SCENARIOS,
            "Deaths saved against " + baseline.name() + ", " + period.name(),
            "A negative figure means more deaths. Catch rates are taken to stay as they are, and"
                + " effort that a scenario removes is not moved elsewhere."),
        List.of(
            "Scenario",
            "Group",
            "Baseline deaths",
            "Deaths",
            "Saved",
            "Reduction (%)",
            "Lower (%)",
            "Upper (%)"),
        rows);
  }

  private void compareWith(ScenarioRun other) {
    List<Uncertain> before = new ArrayList<>();
    List<Uncertain> after = new ArrayList<>();
    for (String group : baseline.groups().keySet()) {
      if (!other.groups().containsKey(group)) {
        continue;
      }
      Total base = baseline.totals(group).total(period, Estimate.DEATHS);
      Total changed = other.totals(group).total(period, Estimate.DEATHS);
      if (base.gap() != null || changed.gap() != null) {
        rows.add(Table.Row.of(other.name(), group));
        continue;
      }
      if (base.unestimatedEffort() != changed.unestimatedEffort()) {
        exhibits.warn(
            "Scenarios %s and %s leave different effort unestimated for %s, so their difference is not only what the regulation saves."
                .formatted(baseline.name(), other.name(), group));
      }
      before.add(base.value());
      after.add(changed.value());
      rows.add(row(other, group, base.value(), changed.value()));
    }
    if (before.size() > 1
        && before.size() == baseline.groups().size()
        && groupsAreDistinctSpecies()) {
      rows.add(row(other, ALL_GROUPS, Uncertain.sum(before), Uncertain.sum(after)));
    }
  }

  private boolean groupsAreDistinctSpecies() {
    Set<String> seen = new HashSet<>();
    return baseline.groups().values().stream()
        .allMatch(
            group -> !group.species().isEmpty() && group.species().stream().allMatch(seen::add));
  }

  private Table.Row row(ScenarioRun other, String group, Uncertain before, Uncertain after) {
    Interval left = limitsOfShareLeft(other, before, after);
    return Table.Row.of(
        other.name(),
        group,
        before.value(),
        after.value(),
        before.value() - after.value(),
        100 * (1 - after.value() / before.value()),
        100 * (1 - left.upper()),
        100 * (1 - left.lower()));
  }

  /** Undefined unless both scenarios resample alike, which is what pairs their errors. */
  private Interval limitsOfShareLeft(ScenarioRun other, Uncertain before, Uncertain after) {
    Uncertainty settings = baseline.study().uncertainty();
    if (before.value() == 0 || !settings.equals(other.study().uncertainty())) {
      return new Interval(Double.NaN, Double.NaN);
    }
    Uncertain left = after.dividedBy(before);
    return left.replicates() == null
        ? Spread.of(left).lognormal(settings.level())
        : Spread.of(left).percentile(settings.level());
  }
}
