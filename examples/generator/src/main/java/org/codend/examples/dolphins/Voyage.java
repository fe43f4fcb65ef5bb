package org.codend.examples.dolphins;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A trip before it has dates and places.
 *
 * @param recordsDepth false for the few trips whose tows no stratum can hold
 */
record Voyage(
    int year,
    String program,
    String gear,
    List<Leg> legs,
    int unobservedTows,
    boolean recordsDepth,
    @Nullable PublishedTake take) {

  static int tows(List<Leg> legs) {
    return legs.stream().mapToInt(leg -> leg.durations().length).sum();
  }

  /** The factor (n + m) / n by which the study will raise its hours. */
  double correction() {
    return 1 + (double) unobservedTows / tows(legs);
  }
}
