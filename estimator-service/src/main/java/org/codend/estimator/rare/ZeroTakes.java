package org.codend.estimator.rare;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.codend.estimator.engine.ScenarioRun;
import org.codend.estimator.sample.Vessels;
import org.codend.estimator.totals.GroupTotals;
import org.codend.estimator.totals.Period;
import org.codend.estimator.totals.Term;
import org.codend.estimator.totals.Total;
import org.codend.model.results.Caption;
import org.codend.model.results.Estimate;
import org.codend.model.results.Table;
import org.codend.model.strata.Stratum;
import org.codend.model.text.Numbers;
import org.codend.statistics.rare.ZeroTakeLimit;

/** Upper limits for the groups and strata in which no take was seen. */
final class ZeroTakes {
  /**
   * One-sided limits of a total with no take behind it.
   *
   * @param upper the limits of its observed strata, averaged over the effort that each stands for
   * @param worstCase the largest of them, which holds however takes are spread over the strata
   */
  private record Bound(double observedEffort, double upper, double worstCase, int vessels) {}

  private ZeroTakes() {}

  static Estimate apply(ScenarioRun run, Total total, Estimate estimate) {
    return bound(run, total.group(), Evidence.of(run).behind(total))
        .map(
            bound ->
                estimate.withInterval(
                    0.0, bound.upper(), "no take was observed; the upper limit is one-sided"))
        .orElse(estimate);
  }

  static void report(ScenarioRun run) {
    List<Table.Row> groups = new ArrayList<>();
    List<Table.Row> strata = new ArrayList<>();
    for (String group : run.groups().keySet()) {
      for (Period period : run.periods()) {
        if (period.years().stream().allMatch(year -> run.data().fleetYears().contains(year))) {
          row(run, group, period.name(), period, Terms.within(run, group, period))
              .ifPresent(groups::add);
        }
      }
      run.headline().ifPresent(period -> strata.addAll(strata(run, group, period)));
    }
    String level = Numbers.percent(run.study().uncertainty().level());
    add(
        run,
        "zero-take-groups",
        level + " upper limits of groups with no observed take",
        "Period",
        groups);
    run.headline()
        .ifPresent(
            period ->
                add(
                    run,
                    "zero-take-strata",
                    level + " upper limits of strata with no observed take, " + period.name(),
                    "Stratum",
                    strata));
    run.notebook()
        .method(
            "Upper limits",
            "Where no take was seen, the one-sided "
                + level
                + " upper limit is the bycatch at which observers would"
                + " have seen one with that probability, corrected for the share of effort that they watched. "
                + GammaLimits.clustering(run));
  }

  private static List<Table.Row> strata(ScenarioRun run, String group, Period period) {
    Map<Stratum, List<Term>> byStratum =
        Terms.within(run, group, period).stream()
            .collect(
                Collectors.groupingBy(
                    term -> run.design().rateStratum(term.fleet().stratum()),
                    TreeMap::new,
                    Collectors.toList()));
    List<Table.Row> rows = new ArrayList<>();
    byStratum.forEach(
        (stratum, terms) ->
            row(run, group, stratum.toString(), period, terms).ifPresent(rows::add));
    return rows;
  }

  private static Optional<Table.Row> row(
      ScenarioRun run, String group, String label, Period period, List<Term> terms) {
    return bound(run, group, Evidence.of(run).behind(terms, period, run.quantities().limited()))
        .map(
            bound ->
                Table.Row.of(
                        group,
                        label,
                        period.weight()
                            * GroupTotals.effortOf(terms, term -> 1 - term.unestimatedShare()),
                        bound.observedEffort(),
                        bound.upper(),
                        bound.worstCase())
                    .restingOn(bound.vessels()));
  }

  private static Optional<Bound> bound(ScenarioRun run, String group, List<Evidence.Part> all) {
    List<Evidence.Part> parts = all.stream().filter(part -> part.weightedEffort() > 0).toList();
    if (parts.isEmpty() || parts.stream().anyMatch(part -> part.sighted().takes() > 0)) {
      return Optional.empty();
    }
    ZeroTakeLimit limit =
        new ZeroTakeLimit(Sightings.dispersionOf(run, group), run.study().uncertainty().level());
    double observed = 0;
    double effort = 0;
    double weighted = 0;
    double worst = 0;
    Set<String> vessels = new HashSet<>();
    for (Evidence.Part part : parts) {
      double upper =
          part.coverage() > 0
              ? limit.atCoverage(part.coverage(), part.fleetEffort())
                  * part.weightedEffort()
                  / part.fleetEffort()
              : limit.uncorrected(part.sighted().effort() / part.weightedEffort());
      observed += part.sighted().effort();
      effort += part.weightedEffort();
      weighted += part.weightedEffort() * upper;
      worst = Math.max(worst, upper);
      vessels.addAll(part.sighted().vessels());
    }
    return Optional.of(new Bound(observed, weighted / effort, worst, Vessels.count(vessels)));
  }

  private static void add(
      ScenarioRun run, String id, String title, String subject, List<Table.Row> rows) {
    if (!rows.isEmpty()) {
      String note =
          "One-sided limits of "
              + run.quantities().limited()
              + ", allowing for clustered takes. The worst case puts"
              + " every take in the least watched stratum. A pooled or borrowed rate is taken to hold where it is applied. Effort with no rate is not covered, and limits cannot be added up.";
      run.notebook()
          .add(
              new Table(
                  new Caption(
                      id, Caption.Subject.RARE_EVENTS, run.name(), null, title, note, false),
                  List.of(
                      "Group",
                      subject,
                      "Fleet effort",
                      "Observed effort",
                      "Upper limit",
                      "Worst case"),
                  rows));
    }
  }
}
