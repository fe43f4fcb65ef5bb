package org.codend.estimator.totals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.codend.estimator.rates.Rate;
import org.codend.estimator.sample.CatchTallies;
import org.codend.estimator.sample.ScenarioInput;
import org.codend.estimator.sample.Species;
import org.codend.model.results.Breakdown;
import org.codend.model.results.Origin;
import org.codend.model.strata.Stratum;
import org.codend.model.strata.Tally;
import org.codend.statistics.uncertainty.Spread;
import org.codend.statistics.uncertainty.Uncertain;

/** Lists the rates behind each group's totals, and accounts for the group's catch records. */
public final class Breakdowns {
  private record Use(Species species, Rate rate, Map<String, Uncertain> perEffort) {}

  private final ScenarioInput input;
  private final int frame;
  private final CatchTallies catches;
  private final Map<Stratum, Integer> places = new HashMap<>();
  private final IdentityHashMap<Uncertain, Double> errors = new IdentityHashMap<>();
  private final Map<List<Species>, List<Tally>> tallies = new HashMap<>();

  public Breakdowns(ScenarioInput input, int frame) {
    this.input = input;
    this.frame = frame;
    this.catches = new CatchTallies(input);
    input
        .data()
        .summary(input.study())
        .strata()
        .forEach(coverage -> places.put(coverage.stratum(), places.size()));
  }

  public Breakdown of(GroupTotals group) {
    Map<Use, List<Integer>> uses = new LinkedHashMap<>();
    for (Term term : group.terms()) {
      uses.computeIfAbsent(
              new Use(term.species(), term.rate(), term.perEffort()), use -> new ArrayList<>())
          .add(places.get(term.fleet().stratum()));
    }
    List<Breakdown.AppliedRate> rates = new ArrayList<>();
    uses.forEach((use, strata) ->
        rates.add(applied(use, group.species().size() > 1 ? use.species() + ": " : "", strata)));
    return new Breakdown(
        input.name(),
        group.name(),
        frame,
        rates,
        tallies.computeIfAbsent(group.species(), catches::of));
  }

  private Breakdown.AppliedRate applied(Use use, String prefix, List<Integer> strata) {
    if (!(use.rate() instanceof Rate.Known known)) {
      return new Breakdown.AppliedRate(
          Origin.UNESTIMATED,
          prefix + ((Rate.Missing) use.rate()).reason(),
          null,
          null,
          Map.of(),
          null,
          strata);
    }
    Map<String, Double> perEffort = new TreeMap<>();
    use.perEffort().forEach((quantity, value) -> perEffort.put(quantity, value.value()));
    double se = errors.computeIfAbsent(known.value(), value -> Spread.of(value).standardError());
    return new Breakdown.AppliedRate(
        known.origin(),
        prefix + known.source(),
        known.value().value(),
        se > 0 ? se : null,
        perEffort,
        known.support(),
        strata);
  }
}
