package org.codend.examples.shrimp;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.codend.examples.Csv;
import org.codend.examples.Draws;

/** The tows and catches of a shrimp example, written trip by trip. */
final class ObserverLog {
  private static final int TOWS_A_DAY = 3;

  /**
   * What the tows of a trip share.
   *
   * @param labels the values of the example's own columns
   * @param hours the length of a typical tow
   */
  record Gear(String vessel, List<String> labels, int nets, double hours) {}

  private final String species;
  private final Draws draws;
  private final List<List<Object>> tows = new ArrayList<>();
  private final List<List<Object>> catches = new ArrayList<>();
  private int trips;

  ObserverLog(String species, Draws draws) {
    this.species = species;
    this.draws = draws;
  }

  /** Logs a trip. A positive tow's hours are adjusted so that a whole count gives its rate. */
  void trip(int year, Ground ground, Gear gear, List<Double> catchPerNetHour) {
    String trip = String.format(Locale.ROOT, "T%04d", ++trips);
    LocalDate sailed = ground.drawSailing(year, draws);
    int zone = ground.drawZone(draws);
    for (int tow = 0; tow < catchPerNetHour.size(); tow++) {
      double hours = gear.hours() * draws.uniform(0.7, 1.3);
      double hourly = catchPerNetHour.get(tow) * gear.nets();
      long count = hourly == 0 ? 0 : Math.max(1, Math.round(hourly * hours));
      String duration = count == 0 ? Csv.decimal(hours, 1) : Csv.decimal(count / hourly, 4);
      List<Object> row =
          new ArrayList<>(
              List.of(
                  trip,
                  tow + 1,
                  gear.vessel(),
                  sailed.plusDays(tow / TOWS_A_DAY),
                  zone,
                  ground.drawFathoms(draws),
                  duration,
                  gear.nets()));
      row.addAll(gear.labels());
      tows.add(row);
      if (count > 0) {
        catches.add(List.of(trip, tow + 1, species, count));
      }
    }
  }

  void write(Path folder, String... ownColumns) {
    Csv.write(
        folder.resolve("tows.csv"),
        Stream.concat(
                Stream.of("trip_id,tow_id,vessel_id,date,stat_zone,depth_fm,hours,nets"),
                Arrays.stream(ownColumns))
            .collect(Collectors.joining(",")),
        tows.stream());
    Csv.write(folder.resolve("catches.csv"), "trip_id,tow_id,species,count", catches.stream());
  }
}
