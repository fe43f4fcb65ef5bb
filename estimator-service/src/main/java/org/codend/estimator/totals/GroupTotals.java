package org.codend.estimator.totals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.codend.estimator.rates.Rate;
import org.codend.estimator.sample.FleetStratum;
import org.codend.estimator.sample.Period;
import org.codend.estimator.sample.ScenarioInput;
import org.codend.estimator.sample.Species;
import org.codend.estimator.sample.YearTakes;
import org.codend.model.strata.Stratum;
import org.codend.model.study.effort.FleetEffort;
import org.codend.model.study.totals.Group;
import org.codend.statistics.uncertainty.Uncertain;
import org.jspecify.annotations.Nullable;

/** One group's terms, from which any of its totals is summed on demand. */
public final class GroupTotals {
  private final ScenarioInput input;

  private final String name;
  private final Group group;
  private final List<Species> species;
  private final List<Term> terms = new ArrayList<>();
  private final Map<Integer, List<Term>> byYear = new HashMap<>();
  private final Map<Stratum, Uncertain> effortErrors = new HashMap<>();

  private @Nullable SortedSet<Integer> omitting;

  GroupTotals(ScenarioInput input, Terms source, String name, Group group) {

    this.input = input;
    this.name = name;
    this.group = group;
    this.species = input.speciesOf(group);
    int strata = 0;
    for (FleetStratum fleet : input.data().fleet().values()) {
      int place = strata++;
      if (fleet.effort() > 0 && group.where().maySelect(fleet.stratum())) {
        species.forEach(one ->
            terms.add(
                group.where().selects(fleet.stratum())
                    ? source.of(one, fleet, place)
                    : Term.missing(
                        one,
                        fleet,
                        new Rate.Missing(
                            "its fleet effort falls in no stratum, and may be this group's"),
                        YearTakes.NOTHING)));
      }
    }
    terms.forEach(
        term -> byYear.computeIfAbsent(term.fleet().year(), year -> new ArrayList<>()).add(term));
  }

  public String name() {
    return name;
  }

  public Group group() {
    return group;
  }

  /** The group's species: together, or one by one where the study has settings by species. */
  public List<Species> species() {
    return species;
  }

  /** Every stratum and year with fleet effort, for each of {@link #species}. */
  public List<Term> terms() {
    return Collections.unmodifiableList(terms);
  }

  /** The years in which observers saw takes that the totals lack. */
  public SortedSet<Integer> yearsOmittingTakes() {
    if (omitting == null) {
      omitting = OmittedTakes.years(input, this);
    }
    return omitting;
  }

  /** Whether observers recorded takes that the period's total or its rates lack. */
  public boolean lacksTakes(Period period) {
    UnusableTakes unusable = new UnusableTakes(input, this);
    return yearsOmittingTakes().stream().anyMatch(period.years()::contains)
        || unusable.within(period.years())
        || unusable.behind(terms(period));
  }

  public List<Term> terms(Period period) {
    List<Term> within = new ArrayList<>();
    period.years().stream().forEach(year -> within.addAll(byYear.getOrDefault(year, List.of())));
    return within;
  }

  /** Not remembered, since its replicates are large. */
  public Total total(Period period, String quantity) {
    return total(
        terms(period),
        period,
        quantity,
        period.years().stream()
            .mapToObj(this::gapIn)
            .flatMap(Optional::stream)
            .findFirst()
            .orElse(null));
  }

  /** The total of whatever has a rate, even if a whole year has none. */
  public Total partialTotal(Period period, String quantity) {
    List<Term> within = terms(period);
    return total(within, period, quantity, gapAmong(within));
  }

  /** The period's total in each level of a dimension that was fished. */
  public SortedMap<String, Total> byLevel(String dimension, Period period, String quantity) {
    SortedMap<String, Total> totals = new TreeMap<>();
    terms(period).stream()
        .collect(
            Collectors.groupingBy(term -> String.valueOf(term.fleet().stratum().get(dimension))))
        .forEach((level, within) ->
            totals.put(level, total(within, period, quantity, gapAmong(within))));
    return totals;
  }

  /** Another quantity, over the same strata and period. */
  Total as(Total total, String quantity) {
    return total(total.terms(), total.period(), quantity, total.gap());
  }

  private static @Nullable String gapAmong(List<Term> within) {
    return within.isEmpty() || within.stream().anyMatch(Term::estimated)
        ? null
        : "no stratum has a rate";
  }

  private Total total(List<Term> within, Period period, String quantity, @Nullable String gap) {
    EffortShare unestimated = EffortShare.of(within, Term::unestimatedShare);
    return new Total(
        name,
        period,
        quantity,
        sum(within, period, term -> term.perEffort().get(quantity)),
        sum(within, period, term -> term.perTake().get(quantity)),
        within,
        period.weight() * unestimated.whole(),
        period.weight() * unestimated.part(),
        gap);
  }

  /**
   * A share of each term's effort, summed. A stratum with several species counts once, by its
   * largest share; its terms must follow one another, as they do in a group.
   */
  public static double effortOf(List<Term> terms, ToDoubleFunction<Term> share) {
    double sum = 0;
    double largest = 0;
    FleetStratum stratum = null;
    for (Term term : terms) {
      if (stratum == null || !term.fleet().stratum().equals(stratum.stratum())) {
        sum += largest;
        largest = 0;
        stratum = term.fleet();
      }
      largest = Math.max(largest, share.applyAsDouble(term) * stratum.effort());
    }
    return sum + largest;
  }

  private Optional<String> gapIn(int year) {
    if (!input.data().fleetYears().contains(year)) {
      return Optional.of("no fleet effort has been submitted for " + year);
    }
    List<Term> inYear = byYear.getOrDefault(year, List.of());
    return inYear.isEmpty() || inYear.stream().anyMatch(Term::estimated)
        ? Optional.empty()
        : Optional.of(
            "no stratum has a rate in "
                + year
                + ": "
                + ((Rate.Missing) inYear.getFirst().rate()).reason());
  }

  private Uncertain sum(
      List<Term> within, Period period, Function<Term, @Nullable Uncertain> rateOf) {
    FleetEffort fleet = input.study().effort().fleet();
    Double cv = fleet.cv();
    if (cv == null) {
      return rateTimesEffort(within, period, rateOf);
    }
    Map<Stratum, List<Term>> sharingAnError =
        within.stream()
            .collect(
                Collectors.groupingBy(
                    term -> term.fleet().stratum().only(fleet.cvBy()),
                    TreeMap::new,
                    Collectors.toList()));
    Uncertain sum = Uncertain.exact(0);
    for (Map.Entry<Stratum, List<Term>> part : sharingAnError.entrySet()) {
      Uncertain error =
          effortErrors.computeIfAbsent(
              part.getKey(),
              stratum -> input.resampler().figure("fleet effort" + stratum.key(), 1, cv));
      sum = sum.plus(rateTimesEffort(part.getValue(), period, rateOf).times(error));
    }
    return sum;
  }

  private static Uncertain rateTimesEffort(
      List<Term> within, Period period, Function<Term, @Nullable Uncertain> rateOf) {
    Map<Uncertain, Double> weights = Total.weights(within, period, rateOf);
    return Uncertain.weightedSum(
        List.copyOf(weights.keySet()),
        weights.values().stream().mapToDouble(Double::doubleValue).toArray());
  }
}
