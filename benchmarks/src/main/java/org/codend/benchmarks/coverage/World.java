package org.codend.benchmarks.coverage;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A kind of fishery.
 *
 * @param tripSpread the standard deviation of the log of a trip's own catch rate
 * @param groupSize the mean number of animals in one event, which is geometric
 * @param observedTrips by area
 * @param fleetTrips by area
 * @param yearBefore the year before, where one was observed
 */
record World(
    String title,
    double tripSpread,
    double groupSize,
    List<Integer> observedTrips,
    List<Integer> fleetTrips,
    Optional<World> yearBefore) {
  /** The year before's catch rates, relative to the year that is estimated. */
  static final double RATE_A_YEAR_BEFORE = 0.8;

  /** The areas' catch rates, relative to each other. */
  static final List<Double> RATES = List.of(1.0, 2.0, 0.25, 1.0);

  private static final List<Integer> OBSERVED = List.of(90, 30, 50, 30);
  private static final List<Integer> FLEET = List.of(1500, 1000, 1000, 500);

  static final World CLUSTERED = new World("Clustered takes", 0.8, 1.5, OBSERVED, FLEET);
  static final World INDEPENDENT = new World("Independent takes", 0, 1, OBSERVED, FLEET);
  static final World SEVERE = new World("Severely clustered takes", 1.2, 3, OBSERVED, FLEET);
  static final World SMALL =
      new World("A small programme", 0.8, 1.5, List.of(18, 6, 10, 6), List.of(75, 50, 50, 25));
  static final World EARLY =
      new World(
          "Early in a season",
          0.8,
          1.5,
          List.of(4, 2, 3, 2),
          List.of(150, 100, 100, 50),
          Optional.of(CLUSTERED));

  World(
      String title,
      double tripSpread,
      double groupSize,
      List<Integer> observedTrips,
      List<Integer> fleetTrips) {
    this(title, tripSpread, groupSize, observedTrips, fleetTrips, Optional.empty());
  }

  /** The observed trips of both years, each weighed by its relative catch rate. */
  double exposure() {
    return IntStream.range(0, RATES.size())
            .mapToDouble(area -> observedTrips.get(area) * RATES.get(area))
            .sum()
        + RATE_A_YEAR_BEFORE * yearBefore.map(World::exposure).orElse(0.0);
  }
}
