package org.codend.examples.gillnet;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.codend.examples.Csv;
import org.codend.examples.Draws;

/** Writes the tables of examples/sound-gillnet. Every figure in them is synthetic. */
public final class SoundGillnet {
  private static final LocalDate FIRST_WEEK = LocalDate.of(2022, 1, 7);
  private static final LocalDate LAST_WEEK = LocalDate.of(2024, 7, 26);
  private static final int HAULS_PER_TRIP = 4;

  /**
   * An area's usual hauls in a week, the share of its trips observed, and its true takes per haul.
   */
  private record Area(
      String name, int weeklyHauls, double coverage, double porpoises, double seals) {}

  private static final List<Area> AREAS =
      List.of(
          new Area("inner", 120, 0.06, 0.004, 0.03),
          new Area("outer", 80, 0.04, 0.035, 0.05),
          new Area("banks", 40, 0.012, 0.02, 0.01));

  private final Draws draws = new Draws(1);
  private final List<List<?>> effort = new ArrayList<>();
  private final List<List<?>> tows = new ArrayList<>();
  private final List<List<?>> catches = new ArrayList<>();

  private SoundGillnet() {}

  /** The argument is the folder of examples. */
  public static void main(String[] arguments) {
    SoundGillnet fishery = new SoundGillnet();
    for (LocalDate week = FIRST_WEEK; !week.isAfter(LAST_WEEK); week = week.plusWeeks(1)) {
      for (Area area : AREAS) {
        fishery.fish(area, week);
      }
    }
    Path folder = Path.of(arguments[0], "sound-gillnet");
    Csv.write(folder.resolve("fleet-effort.csv"), "date,area,hauls", fishery.effort.stream());
    Csv.write(
        folder.resolve("tows.csv"),
        "trip_id,tow_id,date,vessel_id,area,hauls",
        fishery.tows.stream());
    Csv.write(
        folder.resolve("catches.csv"), "trip_id,tow_id,species,count", fishery.catches.stream());
  }

  private void fish(Area area, LocalDate week) {
    double summerPeak = 1 - 0.5 * StrictMath.cos(2 * Math.PI * week.getDayOfYear() / 365);
    long trips = Math.round(area.weeklyHauls() * summerPeak * draws.factor(0.2) / HAULS_PER_TRIP);
    effort.add(List.of(week, area.name(), trips * HAULS_PER_TRIP));
    for (int trip = 0; trip < trips; trip++) {
      if (draws.chance(area.coverage())) {
        observe(area, week);
      }
    }
  }

  private void observe(Area area, LocalDate date) {
    String trip = "T" + (tows.size() / HAULS_PER_TRIP + 1);
    String vessel = "V" + draws.between(1, 30);
    double luck = draws.factor(0.9);
    for (int haul = 1; haul <= HAULS_PER_TRIP; haul++) {
      tows.add(List.of(trip, haul, date, vessel, area.name(), 1));
      take(trip, haul, "porpoise", area.porpoises() * luck);
      take(trip, haul, "seal", area.seals() * luck);
    }
  }

  private void take(String trip, int haul, String species, double expected) {
    int count = PoissonSampler.of(draws.source(), expected).sample();
    if (count > 0) {
      catches.add(List.of(trip, haul, species, count));
    }
  }
}
