package org.codend.strata.stratifying;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.codend.model.fishery.Fields;
import org.codend.model.strata.Observation;
import org.codend.model.strata.Square;
import org.codend.model.strata.Stratum;
import org.codend.model.strata.Take;
import org.codend.strata.rows.StudyFailure;
import org.jspecify.annotations.Nullable;

/** Adds up the tows of a trip that make one observation, in the order they are given. */
final class ObservationSum {

  /** What the tows of one observation agree in. */
  record Likeness(
      Stratum stratum, Fields values, List<String> unsampled, @Nullable Square square) {}

  private record TakeKind(String species, Fields values) {}

  private final Likeness likeness;
  private final Map<TakeKind, Take> takes = new LinkedHashMap<>();
  private int tows;
  private double effort;

  ObservationSum(Likeness likeness) {
    this.likeness = likeness;
  }

  void add(double towEffort, List<Take> towTakes) {
    tows++;
    effort += towEffort;
    for (Take take : towTakes) {
      takes.merge(
          new TakeKind(take.species(), take.values()),
          take,
          (sum, next) ->
              new Take(
                  sum.species(),
                  sum.records() + next.records(),
                  sum.amount() + next.amount(),
                  sum.values()));
    }
  }

  Observation total() {
    if (!Double.isFinite(effort)
        || !takes.values().stream().allMatch(take -> Double.isFinite(take.amount()))) {
      throw new StudyFailure("A trip's effort or catch is too large to add up; correct its values");
    }
    return new Observation(
        likeness.stratum(),
        tows,
        effort,
        likeness.values(),
        likeness.unsampled(),
        List.copyOf(takes.values()),
        likeness.square());
  }
}
