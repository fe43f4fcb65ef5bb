package org.codend.examples.turtles;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.codend.examples.Csv;
import org.codend.examples.Draws;

/** Tows without excluder devices, with Poisson catches at the hourly rates of Table 9. */
final class ObservedTows {
  private static final int DAYS_OF_TRIP = 5;

  private record Ground(
      String region,
      String subregion,
      String depthZone,
      int month,
      int trips,
      int towsADay,
      double hours,
      double loggerheads,
      double ridleys) {}

  private static final List<Ground> GROUNDS =
      List.of(
          new Ground("gulf", "western", "nearshore", 6, 12, 7, 0.9, 0.0124, 0.0371),
          new Ground("gulf", "western", "offshore", 8, 30, 2, 6.2, 0.0006, 0.0003),
          new Ground("atlantic", "central", "ocean", 7, 8, 5, 0.9, 0.3018, 0.0232),
          new Ground("atlantic", "south", "ocean", 5, 8, 4, 1.0, 0.3986, 0.2160));

  private final Draws draws;
  private final List<List<?>> tows = new ArrayList<>();
  private final List<List<?>> catches = new ArrayList<>();

  ObservedTows(Draws draws) {
    this.draws = draws;
  }

  void write(Path folder) {
    int trips = 0;
    for (Ground ground : GROUNDS) {
      for (int i = 0; i < ground.trips(); i++) {
        sail("T" + ++trips, ground.subregion() + "-" + (1 + i % 6), ground);
      }
    }
    Csv.write(
        folder.resolve("tows.csv"),
        "trip_id,tow_id,vessel_id,date,region,subregion,depth_zone,hours,origin",
        tows.stream());
    Csv.write(folder.resolve("catches.csv"), "trip_id,tow_id,species,count", catches.stream());
  }

  private void sail(String trip, String vessel, Ground ground) {
    LocalDate start = LocalDate.of(2001, ground.month(), draws.between(1, 28));
    for (int i = 0; i < DAYS_OF_TRIP * ground.towsADay(); i++) {
      int tow = i + 1;
      double hours = ground.hours() * draws.factor(0.2);
      tows.add(
          List.of(
              trip,
              tow,
              vessel,
              start.plusDays(i / ground.towsADay()),
              ground.region(),
              ground.subregion(),
              ground.depthZone(),
              Csv.decimal(hours, 1),
              SoutheastTurtles.ORIGIN));
      haul(trip, tow, "loggerhead", hours * ground.loggerheads());
      haul(trip, tow, "kemps-ridley", hours * ground.ridleys());
    }
  }

  private void haul(String trip, int tow, String species, double expected) {
    int count = PoissonSampler.of(draws.source(), expected).sample();
    if (count > 0) {
      catches.add(List.of(trip, tow, species, count));
    }
  }
}
