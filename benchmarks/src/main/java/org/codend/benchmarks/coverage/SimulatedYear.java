package org.codend.benchmarks.coverage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.codend.estimator.sample.StudyData;
import org.codend.model.fishery.Fields;
import org.codend.model.strata.FleetRow;
import org.codend.model.strata.FleetYear;
import org.codend.model.strata.Observation;
import org.codend.model.strata.StratifiedTrip;
import org.codend.model.strata.Stratum;
import org.codend.model.strata.Take;
import org.codend.model.study.StudyFile;

/**
 * One year of a fleet, trip by trip. Its clustering is not the kind that the methods assume: each
 * trip has a log-normal rate of its own, and each event takes a geometric number of animals.
 */
final class SimulatedYear {
  static final int YEAR = 2020;
  private static final int MOST_TOWS = 5;
  private static final double MEAN_HOURS_PER_TRIP = (1 + MOST_TOWS) / 2.0;

  private final World world;
  private final UniformRandomProvider random;
  private final NormalizedGaussianSampler normal;
  private final List<StratifiedTrip> trips = new ArrayList<>();
  private final List<FleetRow> fleet = new ArrayList<>();
  private double truth;

  SimulatedYear(World world, double expectedObservedTakes, UniformRandomProvider random) {
    this.world = world;
    this.random = random;
    this.normal = ZigguratSampler.NormalizedGaussian.of(random);
    double eventsPerHour =
        expectedObservedTakes / world.groupSize() / (world.exposure() * MEAN_HOURS_PER_TRIP);
    world
        .yearBefore()
        .ifPresent(before -> fish(before, YEAR - 1, World.RATE_A_YEAR_BEFORE * eventsPerHour));
    // Only the year that is estimated counts towards the truth and the fleet's effort.
    truth = 0;
    fleet.clear();
    fish(world, YEAR, eventsPerHour);
  }

  /** All that the fleet took, watched or not. */
  double truth() {
    return truth;
  }

  StudyData data(StudyFile file) {
    return new StudyData(
        file,
        trips,
        List.of(new FleetYear(YEAR, List.of(new FleetYear.InFrame(fleet, List.of())))),
        List.of());
  }

  private void fish(World programme, int year, double eventsPerHour) {
    for (int area = 0; area < World.RATES.size(); area++) {
      fish(programme, year, area, eventsPerHour * World.RATES.get(area));
    }
  }

  private void fish(World programme, int year, int area, double eventsPerHour) {
    Stratum stratum =
        new Stratum(Map.of("area", "area-" + area, Stratum.YEAR, String.valueOf(year)));
    double hours = 0;
    double unwatchedEvents = 0;
    for (int trip = 0; trip < programme.fleetTrips().get(area); trip++) {
      int tows = random.nextInt(1, MOST_TOWS + 1);
      double towHours = random.nextDouble(0.5, 1.5);
      double spread = world.tripSpread();
      double eventsPerTow =
          eventsPerHour * towHours * Math.exp(spread * normal.sample() - spread * spread / 2);
      hours += tows * towHours;
      if (trip < programme.observedTrips().get(area)) {
        observe(stratum, tows, towHours, eventsPerTow);
      } else {
        unwatchedEvents += tows * eventsPerTow;
      }
    }
    take(unwatchedEvents);
    fleet.add(new FleetRow(stratum, hours, "hour", null, Fields.NONE));
  }

  private void observe(Stratum stratum, int tows, double hours, double eventsPerTow) {
    List<Observation> observations = new ArrayList<>();
    for (int tow = 0; tow < tows; tow++) {
      int animals = take(eventsPerTow);
      List<Take> takes =
          animals == 0 ? List.of() : List.of(new Take("animal", 1, animals, Fields.NONE));
      observations.add(new Observation(stratum, 1, hours, Fields.NONE, List.of(), takes, null));
    }
    String id = "trip-" + trips.size();
    trips.add(
        new StratifiedTrip(id, id, List.of(new StratifiedTrip.InFrame(observations, List.of()))));
  }

  /**
   * Draws some events and their animals: the companions of k geometric groups are negative
   * binomial.
   */
  private int take(double expectedEvents) {
    int animals = PoissonSampler.of(random, expectedEvents).sample();
    if (animals > 0 && world.groupSize() > 1) {
      double companions =
          AhrensDieterMarsagliaTsangGammaSampler.of(random, animals, world.groupSize() - 1)
              .sample();
      animals += PoissonSampler.of(random, companions).sample();
    }
    truth += animals;
    return animals;
  }
}
