package org.codend.estimator.rates;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.codend.estimator.output.ScenarioOutput;
import org.codend.estimator.sample.FleetStratum;
import org.codend.estimator.sample.ScenarioInput;
import org.codend.estimator.sample.Species;
import org.codend.estimator.sample.StudyFailure;
import org.codend.statistics.uncertainty.Uncertain;
import org.codend.statistics.work.Interruption;

/**
 * A scenario's rates: its method's, passed through each step in turn. Species are fitted on first
 * use.
 */
public final class ScenarioRates {
  private record Fitted(MethodFit fit, RateTable rates) {}

  private final ScenarioInput input;
  private final RateMethod method;
  private final List<RateStep> steps;
  private final Map<List<String>, Fitted> fitted = new HashMap<>();
  private final IdentityHashMap<Uncertain, String> effortUnits = new IdentityHashMap<>();
  private long withReplicates;

  public ScenarioRates(ScenarioInput input, RateMethod method, List<RateStep> steps) {
    this.input = input;
    this.method = method;
    this.steps = steps;
  }

  public MethodFit fit(Species species) {
    return fitted(species).fit();
  }

  /** The rate to multiply a fleet stratum by, checked against its unit and the memory it takes. */
  public Rate rate(Species species, FleetStratum fleet) {
    Rate rate = fitted(species).rates().at(fleet.stratum());
    if (rate instanceof Rate.Known known) {
      String unit = effortUnits.putIfAbsent(known.value(), fleet.unit());
      if (unit != null && !unit.equals(fleet.unit()) && known.value().value() != 0) {
        throw new StudyFailure(
            "The rate of "
                + known.source()
                + " would apply to effort in both "
                + unit
                + " and "
                + fleet.unit()
                + ". Pool and borrow only between strata with the same unit.");
      }
      if (unit == null && known.value().replicates() != null) {
        withReplicates++;
        ReplicateLimit.check(withReplicates, input);
      }
    }
    return rate;
  }

  /**
   * Writes the text and diagnostics of the method and of every step, once the totals have drawn on
   * them.
   */
  public void report() {
    method.report();
    Map<Species, List<String>> users = new LinkedHashMap<>();
    input
        .groups()
        .forEach((name, group) ->
            input
                .speciesOf(group)
                .forEach(species ->
                    users.computeIfAbsent(species, ignored -> new ArrayList<>()).add(name)));
    int number = 0;
    for (Map.Entry<Species, List<String>> use : users.entrySet()) {
      Species species = use.getKey();
      String group = use.getValue().size() == 1 ? use.getValue().getFirst() : null;
      number++;
      boolean alone =
          users.size() == 1
              || (group != null
                  && input.speciesOf(Objects.requireNonNull(input.groups().get(group))).size()
                      == 1);
      ScenarioOutput output =
          input.output().about(group).aboutSpecies(species.toString(), alone ? "" : "-" + number);
      fit(species).report(output);
      steps.forEach(step -> step.report(species, output));
    }
    steps.forEach(RateStep::report);
  }

  private void requireEffortOnEveryCatch(Species species) {
    if (input.study().rates().method().dividesEachTow()
        && input.data().trips().stream()
            .flatMap(trip -> trip.observations().stream())
            .anyMatch(tow -> tow.effort() == 0 && species.takes(tow) > 0)) {
      throw new StudyFailure(
          "Some tows caught "
              + species
              + " with an effort of zero, as where nothing was kept. This method divides each tow's catch by its effort, and would leave that catch out. Use method ratio or combined-ratio.");
    }
  }

  private Fitted fitted(Species species) {
    return fitted.computeIfAbsent(
        species.names(),
        names -> {
          Interruption.check();
          requireEffortOnEveryCatch(species);
          MethodFit fit = method.fit(species);
          RateTable rates = fit;
          for (RateStep step : steps) {
            rates = step.apply(species, fit, rates);
          }
          return new Fitted(fit, rates.remembered(Function.identity()));
        });
  }
}
