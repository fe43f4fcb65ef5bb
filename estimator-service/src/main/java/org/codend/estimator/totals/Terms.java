package org.codend.estimator.totals;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.codend.estimator.quantities.Quantities;
import org.codend.estimator.rates.Posterior;
import org.codend.estimator.rates.Rate;
import org.codend.estimator.rates.ScenarioRates;
import org.codend.estimator.sample.FleetStratum;
import org.codend.estimator.sample.ScenarioInput;
import org.codend.estimator.sample.Species;
import org.codend.estimator.sample.Vessels;
import org.codend.estimator.sample.YearTakes;
import org.codend.model.results.Support;
import org.codend.model.strata.Stratum;
import org.codend.model.study.totals.Uncertainty;
import org.codend.statistics.uncertainty.Uncertain;
import org.jspecify.annotations.Nullable;

/**
 * Applies rates to fleet effort. A stratum's bycatch is rate times effort, unless that would
 * contradict the observers: it then keeps its observed takes, and the rate is applied to the effort
 * that nobody watched.
 */
final class Terms {
  private static final double ROUNDING = 1e-9;

  /** One instance, since what is derived from a rate is remembered by its identity. */
  private static final Uncertain ONE_TAKE = Uncertain.exact(1);

  private record Corrected(Rate.Known rate, double fraction) {}

  private final ScenarioInput input;
  private final ScenarioRates rates;
  private final Quantities quantities;
  private final Map<Species, @Nullable Term[]> terms = new HashMap<>();
  private final Map<Corrected, Rate.Known> corrected = new HashMap<>();
  private final Map<Species, Set<Stratum>> contradicted = new HashMap<>();

  Terms(ScenarioInput input, ScenarioRates rates, Quantities quantities) {
    this.input = input;
    this.rates = rates;
    this.quantities = quantities;
  }

  /** The place is that of the stratum among all the fleet's. */
  Term of(Species species, FleetStratum fleet, int place) {
    @Nullable Term[] known =
        terms.computeIfAbsent(species, _ -> new Term[input.data().fleet().size()]);
    Term term = known[place];
    if (term == null) {
      term = make(species, fleet);
      known[place] = term;
    }
    return term;
  }

  private Term make(Species species, FleetStratum fleet) {
    YearTakes seen = seen(species, fleet);
    Rate rate = rates.rate(species, fleet);
    if (!(rate instanceof Rate.Known known)) {
      return Term.missing(species, fleet, rate, seen);
    }
    Rate.Known applied = applied(species, fleet, known, seen);
    Map<String, Uncertain> perEffort =
        quantities.perEffort(
            species,
            fleet,
            applied.value(),
            ratio ->
                unwatched(
                    species,
                    fleet.stratum(),
                    ratio * fleet.effort(),
                    known,
                    applied.value().value()));
    return perEffort.isEmpty()
        ? Term.missing(species, fleet, new Rate.Missing("its mortality is not known"), seen)
        : new Term(
            species,
            fleet,
            applied,
            perEffort,
            quantities.perEffort(species, fleet, ONE_TAKE),
            seen,
            expectedSeen(known, seen),
            seen.takes() + unwatchedCatch(fleet, known, seen));
  }

  /**
   * Effort that the study scales to less than was watched is a what-if, of which the observed trips
   * are no part.
   */
  private YearTakes seen(Species species, FleetStratum fleet) {
    YearTakes seen = input.takes(species).within(fleet);
    boolean whatIf =
        seen.effort() > fleet.effort() * (1 + ROUNDING)
            && input.study().effort().fleet().factorIn(fleet.stratum()) < 1;
    return whatIf ? YearTakes.NOTHING : seen;
  }

  private Rate.Known applied(Species species, FleetStratum fleet, Rate.Known rate, YearTakes seen) {
    double effort = fleet.effort();
    Posterior posterior = rate.basis().posterior();
    if (posterior != null) {
      return keepingOwnCatch(
          rate,
          seen,
          PredictedTakes.of(input, species, fleet.stratum(), effort, rate.value(), posterior, seen)
              .times(1 / effort));
    }
    if (Math.abs(seen.sortedEffort() - effort) <= ROUNDING * effort) {
      return keepingOwnCatch(rate, seen, Uncertain.exact(seen.takes() / effort));
    }
    Rate.Known sampled = withCorrection(rate, seen);
    double plain = rate.value().value() * effort;
    double unwatched = unwatchedCatch(fleet, rate, seen);
    if (Math.abs(seen.takes() + unwatched - plain) > ROUNDING * plain
        && (input.logbook().isPresent()
            || input.study().rates().keepsObserved()
            || (input.study().uncertainty().recommended()
                && (seen.effort() >= effort * (1 - ROUNDING)
                    || isContradicted(species, fleet.stratum(), rate))))) {
      // A textbook error is that of the whole stratum's total, and has its own correction for the
      // trips that were seen. Scaling it to the unwatched effort would make that correction twice.
      Uncertainty errors = input.study().uncertainty();
      boolean textbook =
          input.logbook().isPresent() && (errors.method() != null || !errors.recommended());
      return keepingOwnCatch(
          rate,
          seen,
          textbook && unwatched > 0
              ? sampled.value().plus(Uncertain.exact((seen.takes() + unwatched - plain) / effort))
              : sampled
                  .value()
                  .times(plain > 0 ? unwatched / plain : 0)
                  .plus(Uncertain.exact(seen.takes() / effort)));
    }
    return sampled;
  }

  /** A value with the whole error that a rate has for effort of which nobody watched any. */
  private Uncertain unwatched(
      Species species, Stratum stratum, double effort, Rate.Known rate, double value) {
    Posterior posterior = rate.basis().posterior();
    if (posterior != null) {
      Uncertain takes =
          PredictedTakes.of(
              input, species, stratum, effort, rate.value(), posterior, YearTakes.NOTHING);
      return Uncertain.of(value, Map.of(), takes.times(1 / effort).replicates());
    }
    double shift = value - rate.value().value();
    return shift == 0 ? rate.value() : rate.value().plus(Uncertain.exact(shift));
  }

  private static double expectedSeen(Rate.Known rate, YearTakes seen) {
    return Objects.requireNonNullElse(rate.basis().watchedRate(), rate.value().value())
        * seen.effort();
  }

  private static double unwatchedCatch(FleetStratum fleet, Rate.Known rate, YearTakes seen) {
    return seen.effort() >= fleet.effort() * (1 - ROUNDING)
        ? 0
        : Math.max(0, rate.value().value() * fleet.effort() - expectedSeen(rate, seen));
  }

  /**
   * The finite population correction of linearised errors. Only the sorted share of a catch counts
   * as sampled.
   */
  private Rate.Known withCorrection(Rate.Known rate, YearTakes seen) {
    double fraction =
        input.resampler().isBootstrap() ? 0 : rate.basis().sampledFraction() * seen.sortedShare();
    return fraction == 0
        ? rate
        : corrected.computeIfAbsent(
            new Corrected(rate, fraction),
            key ->
                new Rate.Known(
                    rate.value().stretched(Math.sqrt(1 - fraction)),
                    rate.origin(),
                    rate.source(),
                    rate.support(),
                    rate.unestimatedShare(),
                    rate.basis()));
  }

  /**
   * Every stratum whose rate draws on a contradicted one keeps its own catch too, since raising
   * only those that fall short would bias their sum.
   */
  private boolean isContradicted(Species species, Stratum stratum, Rate.Known rate) {
    Set<Stratum> strata = contradicted(species);
    return strata.contains(stratum)
        || rate.basis().samples().keySet().stream()
            .anyMatch(sample -> !Collections.disjoint(sample.weights().keySet(), strata));
  }

  /** The strata whose rate gives them less than was seen in them, or of which most was seen. */
  private Set<Stratum> contradicted(Species species) {
    return contradicted.computeIfAbsent(
        species,
        ignored -> {
          Set<Stratum> strata = new HashSet<>();
          for (FleetStratum fleet : input.data().fleet().values()) {
            YearTakes seen = seen(species, fleet);
            boolean mostlySeen = seen.effort() > (0.5 + ROUNDING) * fleet.effort();
            if (seen.effort() < fleet.effort() * (1 - ROUNDING)
                && (mostlySeen
                    || (seen.takes() > 0
                        && rates.rate(species, fleet) instanceof Rate.Known rate
                        && rate.value().value() * fleet.effort()
                            < seen.takes() * (1 - ROUNDING)))) {
              strata.add(fleet.stratum());
            }
          }
          return strata;
        });
  }

  /** The figure now shows the stratum's own takes, so it is as confidential as they are. */
  private static Rate.Known keepingOwnCatch(Rate.Known rate, YearTakes seen, Uncertain value) {
    Support support =
        Objects.requireNonNullElse(
            rate.support(),
            new Support(Map.of(), seen.takes(), seen.effort(), 0, 0, Integer.MAX_VALUE));
    return new Rate.Known(
        value,
        rate.origin(),
        rate.source(),
        seen.vessels().isEmpty()
            ? rate.support()
            : new Support(
                support.pool(),
                support.takes(),
                support.effort(),
                support.units(),
                support.positiveUnits(),
                Math.min(support.vessels(), Vessels.count(seen.vessels()))),
        rate.unestimatedShare(),
        rate.basis());
  }
}
