package org.codend.ingest.drafting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.codend.ingest.settings.Columns;
import org.codend.ingest.settings.TableKind;

/** What is guessed of a fishery's files as a whole, with a note for each guess that matters. */
final class Guesses {
  private static final List<String> EFFORT_NAMES =
      List.of(
          "hours|effort",
          "(.*_)?(hours|hrs|duration|soak|minutes)(_.*)?",
          "(.*_)?(hooks|swept|effort)(_.*)?",
          "(.*_)?(days|sets|tows|hauls|nets|traps|pots|trips)(_.*)?");
  private static final Pattern NOT_SPECIES =
      Pattern.compile("(.*_)?(id|season|quarter|area|zone|depth|temp|day|hbf|leg|pass)(_.*)?");

  final List<Sketch> sketches;
  final List<String> notes = new ArrayList<>();
  final List<String> wideSpecies;

  Guesses(List<Sketch> sketches) {
    this.sketches = sketches;
    Optional<Sketch> tows = first(TableKind.TOWS);
    wideSpecies =
        first(TableKind.CATCHES).isPresent()
            ? List.of()
            : tows.map(Guesses::speciesColumns).orElse(List.of());
    if (!wideSpecies.isEmpty()) {
      notes.add(
          "There is no catches table, so "
              + String.join(", ", wideSpecies)
              + " were taken for counts of species. Check wide in fishery.yaml.");
    }
    tows.filter(sketch -> !sketch.mapping.containsKey(Columns.TRIP_ID))
        .ifPresent(this::buildTripId);
  }

  Optional<Sketch> first(TableKind kind) {
    return sketches.stream().filter(sketch -> sketch.kind.equals(kind)).findFirst();
  }

  /** The column that most likely holds a table's effort. */
  static Optional<String> effortOf(Sketch sketch) {
    return EFFORT_NAMES.stream()
        .flatMap(
            pattern ->
                sketch
                    .others()
                    .filter(ColumnFacts::isAmount)
                    .map(column -> column.name)
                    .filter(name -> name.matches(pattern)))
        .findFirst();
  }

  /** Whether effort is to be the time from a tow's start to its end. */
  boolean timesTows() {
    return first(TableKind.TOWS)
        .filter(tows -> effortOf(tows).isEmpty())
        .filter(
            tows ->
                tows.mapping
                    .keySet()
                    .containsAll(List.of(Role.TIME.column(), Role.END_TIME.column())))
        .isPresent();
  }

  private static List<String> speciesColumns(Sketch tows) {
    String effort = effortOf(tows).orElse("");
    return tows.others()
        .filter(ColumnFacts::looksLikeCatch)
        .map(column -> column.name)
        .filter(name -> !name.equals(effort) && !NOT_SPECIES.matcher(name).matches())
        .toList();
  }

  /** The parts must be in every observer's table, or catches could not find their tows. */
  private void buildTripId(Sketch tows) {
    List<Sketch> observed =
        sketches.stream().filter(sketch -> sketch.kind.belongsToTrips()).toList();
    Predicate<String> shared = name -> observed.stream().allMatch(sketch -> sketch.has(name));
    Optional<String> vessel = tows.find(Role.VESSEL_ID).filter(shared);
    List<String> legs = Stream.of("pass", "leg").filter(shared).toList();
    Optional<String> when = tows.find(legs.isEmpty() ? Role.DATE : Role.YEAR).filter(shared);
    List<String> parts;
    if (vessel.isPresent() && when.isPresent()) {
      parts = Stream.concat(Stream.of(vessel.get(), when.get()), legs.stream()).toList();
    } else {
      parts =
          tows.find(Role.TOW_ID)
              .map(List::of)
              .orElse(List.of(Columns.FILE_NAME, Columns.ROW_NUMBER));
    }
    observed.forEach(sketch -> sketch.mapping.putIfAbsent(Columns.TRIP_ID, parts));
    notes.add(
        "No column names the trip, so trip_id is built from "
            + String.join(", ", parts)
            + ". Trips are the sampling unit, so this decides the intervals: check it.");
  }
}
