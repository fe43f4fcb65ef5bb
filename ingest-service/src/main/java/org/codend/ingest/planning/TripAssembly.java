package org.codend.ingest.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.codend.ingest.checking.Demands;
import org.codend.ingest.reading.Problems;
import org.codend.ingest.settings.Columns;
import org.codend.ingest.settings.FisheryFile;
import org.codend.ingest.settings.TableKind;
import org.codend.ingest.tables.Row;
import org.codend.ingest.tables.TowShape;
import org.codend.ingest.values.Identifiers;
import org.codend.model.api.TripListing;
import org.codend.model.fishery.CatchRecord;
import org.codend.model.fishery.Fields;
import org.codend.model.fishery.Problem;
import org.codend.model.fishery.Tow;
import org.codend.model.fishery.Trip;
import org.jspecify.annotations.Nullable;

/**
 * Builds a trip from the rows that were sent and the trip that is stored. Tows that are sent
 * replace all the trip's tows and catches; catches alone replace its catches; a row of the trips
 * table replaces the columns that the table has.
 *
 * @param catchesSent whether the submission has a catches table, if only its header
 */
record TripAssembly(
    FisheryFile settings, List<Demands> demands, boolean catchesSent, Problems problems) {
  Trip assemble(SentTrip sent, @Nullable Trip stored) {
    Fields fields = fields(sent, stored == null ? Fields.NONE : stored.fields());
    List<Row> towRows = sent.rowsOf(TableKind.TOWS);
    List<Row> catchRows = sent.rowsOf(TableKind.CATCHES);
    Map<String, TowDraft> drafts = new LinkedHashMap<>();
    List<Tow> tows = stored == null ? List.of() : stored.tows();
    if (!towRows.isEmpty() || !catchRows.isEmpty()) {
      if (towRows.isEmpty()) {
        tows.forEach(tow -> drafts.put(tow.id(), TowDraft.of(tow)));
      }
      addTows(towRows, drafts);
      catchRows.forEach(row -> addCatch(row, drafts));
      tows = drafts.entrySet().stream().map(draft -> draft.getValue().tow(draft.getKey())).toList();
    }
    Trip trip = new Trip(sent.id(), fields, tows);
    if (stored != null) {
      checkLosses(sent, towRows, stored, trip);
    }
    if (tows.isEmpty() && catchRows.isEmpty()) {
      problems.warn(
          "no tows", sent.problem("has no tows, so it adds no effort until they are sent"));
    }
    for (Tow tow : tows) {
      TowDraft draft = drafts.get(tow.id());
      check(sent, fields, tow, draft == null ? null : draft.row());
    }
    return trip;
  }

  private Fields fields(SentTrip sent, Fields stored) {
    List<Row> rows = sent.rowsOf(TableKind.TRIPS);
    Map<String, String> values = new TreeMap<>(stored.values());
    rows.forEach(row -> row.table().statedColumns().forEach(values::remove));
    if (!values.isEmpty() && !sent.rowsOf(TableKind.TOWS).isEmpty()) {
      problems.warn(
          "kept",
          sent.problem(
              "keeps its stored "
                  + String.join(", ", values.keySet())
                  + "; to clear a value, send a trips table with that cell empty"));
    }
    for (Row row : rows) {
      values.putAll(TowDraft.withoutIds(row.values()));
      if (!row.equals(rows.get(0))) {
        problems.error(
            row.problem(
                Columns.TRIP_ID,
                Problems.quote(sent.id())
                    + " is already on "
                    + rows.get(0).place()
                    + "; keep one"));
      }
    }
    return new Fields(values);
  }

  private void addTows(List<Row> rows, Map<String, TowDraft> drafts) {
    List<TowDraft> unnamed = new ArrayList<>();
    for (Row row : rows) {
      TowDraft draft = TowDraft.of(row, settings);
      String id = row.get(Columns.TOW_ID);
      TowDraft earlier = id == null ? null : drafts.putIfAbsent(id, draft);
      if (id == null) {
        unnamed.add(draft);
      } else if (earlier != null) {
        merge(id, earlier, draft, row);
      }
    }
    unnamed.sort(Comparator.comparing(draft -> draft.tow("").toString()));
    int number = 0;
    for (TowDraft draft : unnamed) {
      do {
        number++;
      } while (drafts.putIfAbsent(Integer.toString(number), draft) != null);
    }
  }

  private void merge(String id, TowDraft earlier, TowDraft repeat, Row row) {
    Row first = Objects.requireNonNull(earlier.row());
    boolean mayRepeat =
        row.table().shape() instanceof TowShape.Repeated && first.table().equals(row.table());
    if (!mayRepeat || !earlier.absorb(repeat)) {
      problems.error(
          row.problem(
              Columns.TOW_ID,
              "tow %s of trip %s is already on %s%s"
                  .formatted(
                      Problems.quote(id),
                      Problems.quote(row.required(Columns.TRIP_ID)),
                      first.place(),
                      mayRepeat
                          ? " with other values; mend them, or add the columns that differ to catch_columns"
                          : "; keep one, or give each its own id")));
    }
  }

  private void addCatch(Row row, Map<String, TowDraft> drafts) {
    String id = row.required(Columns.TOW_ID);
    TowDraft draft = drafts.get(id);
    if (draft != null) {
      draft.addCatch(row.values(), settings);
      return;
    }
    String likeness = Identifiers.likeness(id);
    String hint =
        drafts.keySet().stream()
            .filter(known -> Identifiers.likeness(known).equals(likeness))
            .findFirst()
            .map(known -> "did you mean " + Problems.quote(known) + "?")
            .orElse("add it to the tows, or mend the ids");
    problems.error(
        row.problem(
            Columns.TOW_ID,
            "trip %s has no tow %s; %s"
                .formatted(
                    Problems.quote(row.required(Columns.TRIP_ID)), Problems.quote(id), hint)));
  }

  private void checkLosses(SentTrip sent, List<Row> towRows, Trip stored, Trip trip) {
    int before = TripListing.catchRecordsOf(stored);
    int after = TripListing.catchRecordsOf(trip);
    boolean catchesLeftOut =
        !catchesSent
            && towRows.stream().anyMatch(row -> row.table().shape().equals(TowShape.PLAIN));
    if (catchesLeftOut && before > 0) {
      problems.error(
          sent.problem(
              "has "
                  + Summary.counted(before, "stored catch record")
                  + " that would be lost; send its catches too, or a catches table with only its"
                  + " header to say that there are none"));
    } else if (after < before) {
      problems.warn(
          "fewer catches",
          sent.problem("had " + Summary.counted(before, "catch record") + " and now has " + after));
    }
    if (trip.tows().size() < stored.tows().size()) {
      problems.warn(
          "fewer tows",
          sent.problem(
              "had %s and now has %d, since a trip is replaced whole"
                  .formatted(Summary.counted(stored.tows().size(), "tow"), trip.tows().size())));
    }
  }

  private void check(SentTrip sent, Fields trip, Tow tow, @Nullable Row row) {
    BiFunction<String, String, Problem> at =
        (column, cause) ->
            row != null
                ? row.problem(column, cause)
                : sent.problem("tow " + Problems.quote(tow.id()) + ": " + column + " " + cause);
    for (Demands study : demands) {
      study
          .zeroEffortWithCatch(trip, tow)
          .ifPresent(column -> problems.error(at.apply(column, Demands.zeroEffort())));
      for (Demands.Basis basis : study.bases()) {
        for (String column : basis.effort()) {
          if (tow.fields().get(column) == null && trip.get(column) == null) {
            problems.warn(
                "no " + column, at.apply(column, "has no value, and a study takes effort from it"));
          }
        }
      }
    }
    for (CatchRecord record : tow.catches()) {
      if (tow.unsampled().contains(record.species())
          || tow.unsampled().contains(Tow.EVERY_SPECIES)) {
        problems.warn(
            "unsampled",
            at.apply(
                Columns.UNSAMPLED,
                "covers "
                    + Problems.quote(record.species())
                    + ", of which the tow has a catch record"));
      }
    }
  }
}
