package org.codend.estimator.rare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.codend.estimator.engine.ScenarioRun;
import org.codend.estimator.rates.Rate;
import org.codend.estimator.sample.Cell;
import org.codend.estimator.sample.Design;
import org.codend.estimator.sample.FleetStratum;
import org.codend.estimator.sample.Species;
import org.codend.estimator.totals.Period;
import org.codend.estimator.totals.Term;
import org.codend.estimator.totals.Total;
import org.codend.model.results.Origin;
import org.codend.model.results.Support;
import org.codend.model.strata.Stratum;
import org.codend.statistics.rare.GammaInterval;
import org.codend.statistics.uncertainty.Uncertain;

/**
 * Traces a total back to observed rate strata. However rates were pooled, borrowed or blended, each
 * observed stratum ends up standing for some fleet effort, and is counted once.
 */
final class Evidence {
  /** One observed rate stratum and the fleet effort that it stands for. */
  static final class Part {
    private final Sighted sighted;
    private double fleetEffort;
    private double weightedEffort;
    private double watchedWithin;
    private double largestExcess;

    private Part(Sighted sighted) {
      this.sighted = sighted;
    }

    Sighted sighted() {
      return sighted;
    }

    /** The fleet effort as the total weighs it: averaged over years, or scaled down to deaths. */
    double weightedEffort() {
      return weightedEffort;
    }

    double fleetEffort() {
      return fleetEffort;
    }

    /**
     * The share of the fleet effort that was watched; zero unless all the watching lies within it.
     */
    double coverage() {
      return watchedWithin >= sighted.effort() * (1 - 1e-9) ? sighted.effort() / fleetEffort : 0;
    }

    GammaInterval.Term term() {
      return new GammaInterval.Term(
          sighted.takes(),
          sighted.effort(),
          weightedEffort,
          coverage(),
          largestExcess,
          sighted.units().takes().length);
    }
  }

  /** A stratum's share in a rate. */
  private record Share(Sighted sighted, double share, double largestExcess) {}

  /** One instance, since what is derived from a rate is remembered by its identity. */
  private static final Uncertain ONE_TAKE = Uncertain.exact(1);

  private final ScenarioRun run;
  private final IdentityHashMap<Support, List<Share>> shares = new IdentityHashMap<>();

  private Evidence(ScenarioRun run) {
    this.run = run;
  }

  static Evidence of(ScenarioRun run) {
    return run.shared(Evidence.class, () -> new Evidence(run));
  }

  /** Records that the rate with this support is a weighted mean of two others. */
  void blend(Species species, Support blended, Support first, double firstWeight, Support second) {
    List<Share> both = new ArrayList<>();
    sharesOf(species, first).forEach(share -> both.add(scaled(share, firstWeight)));
    sharesOf(species, second).forEach(share -> both.add(scaled(share, 1 - firstWeight)));
    shares.put(blended, both);
  }

  List<Part> behind(Total total) {
    return behind(total.terms(), total.period(), total.quantity());
  }

  /** Rates that rest on no observation, such as published ones, add no part. */
  List<Part> behind(List<Term> terms, Period period, String quantity) {
    IdentityHashMap<Sighted, Part> known = new IdentityHashMap<>();
    List<Part> parts = new ArrayList<>();
    for (Term term : terms) {
      if (!(term.rate() instanceof Rate.Known rate)
          || rate.support() == null
          || term.fleet().effort() <= 0) {
        continue;
      }
      double weight = period.weight() * perTake(term, quantity);
      for (Share share : sharesOf(term.species(), rate.support())) {
        Part part = known.get(share.sighted());
        if (part == null) {
          part = new Part(share.sighted());
          known.put(share.sighted(), part);
          parts.add(part);
        }
        double effort = term.fleet().effort() * share.share();
        part.fleetEffort += effort;
        part.weightedEffort += effort * weight;
        part.largestExcess = Math.max(part.largestExcess, share.largestExcess());
        if (rate.origin() == Origin.MEASURED && isWhole(term.fleet())) {
          part.watchedWithin +=
              Sightings.of(run, term.species()).in(term.fleet().stratum()).effort();
        }
      }
    }
    return parts;
  }

  /** False for effort that is only expected, or only a part of its stratum's. */
  private boolean isWhole(FleetStratum fleet) {
    FleetStratum whole = run.data().fleet().get(fleet.stratum());
    return whole != null && Math.abs(whole.effort() - fleet.effort()) <= 1e-9 * whole.effort();
  }

  /** What one take adds to the quantity: 1 for bycatch, the mortality for deaths. */
  private double perTake(Term term, String quantity) {
    Uncertain factor =
        run.quantities().perEffort(term.species(), term.fleet(), ONE_TAKE).get(quantity);
    return factor == null ? 0 : factor.value();
  }

  private List<Share> sharesOf(Species species, Support support) {
    return shares.computeIfAbsent(
        support,
        ignored -> {
          Sightings sightings = Sightings.of(run, species);
          List<Cell> cells =
              cellsOf(support).filter(cell -> sightings.in(cell).effort() > 0).toList();
          double effort = cells.stream().mapToDouble(cell -> sightings.in(cell).effort()).sum();
          double rate =
              cells.stream().mapToDouble(cell -> sightings.in(cell).takes()).sum() / effort;
          return cells.stream()
              .map(sightings::in)
              .map(
                  sighted ->
                      new Share(sighted, sighted.effort() / effort, sighted.largestExcess(rate)))
              .toList();
        });
  }

  private Stream<Cell> cellsOf(Support support) {
    Design design = run.design();
    Map<String, Set<String>> levels = new HashMap<>();
    support
        .pool()
        .forEach(
            (dimension, members) ->
                members.forEach(
                    member ->
                        design
                            .rateStratum(new Stratum(Map.of(dimension, member)))
                            .levels()
                            .values()
                            .forEach(
                                level ->
                                    levels
                                        .computeIfAbsent(dimension, ignored -> new HashSet<>())
                                        .add(level))));
    if (levels.keySet().containsAll(run.study().rateDimensions())
        && levels.values().stream().allMatch(pooled -> pooled.size() == 1)) {
      Map<String, String> only = new HashMap<>();
      levels.forEach((dimension, pooled) -> only.put(dimension, pooled.iterator().next()));
      return Stream.ofNullable(design.cells().get(new Stratum(only)));
    }
    return design.cells().values().stream()
        .filter(
            cell ->
                levels.entrySet().stream()
                    .allMatch(
                        pooled -> pooled.getValue().contains(cell.stratum().get(pooled.getKey()))));
  }

  private static Share scaled(Share share, double weight) {
    return new Share(share.sighted(), share.share() * weight, share.largestExcess());
  }
}
