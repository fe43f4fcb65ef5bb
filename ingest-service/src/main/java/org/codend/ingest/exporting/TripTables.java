package org.codend.ingest.exporting;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.codend.ingest.settings.Columns;
import org.codend.ingest.settings.TableKind;
import org.codend.model.fishery.CatchRecord;
import org.codend.model.fishery.Fields;
import org.codend.model.fishery.Tow;
import org.codend.model.fishery.Trip;

/** A trip as the rows of its three tables. */
final class TripTables {
  private TripTables() {}

  static void rows(Trip trip, BiConsumer<TableKind, Map<String, String>> visitor) {
    visitor.accept(TableKind.TRIPS, row(trip.fields(), Map.of(Columns.TRIP_ID, trip.id())));
    for (Tow tow : trip.tows()) {
      Map<String, String> ids = Map.of(Columns.TRIP_ID, trip.id(), Columns.TOW_ID, tow.id());
      Map<String, String> row = row(tow.fields(), ids);
      row.put(Columns.DATE, tow.date().toString());
      if (!tow.unsampled().isEmpty()) {
        row.put(Columns.UNSAMPLED, String.join(";", tow.unsampled()));
      }
      visitor.accept(TableKind.TOWS, row);
      for (CatchRecord record : tow.catches()) {
        Map<String, String> caught = row(record.fields(), ids);
        caught.put(Columns.SPECIES, record.species());
        visitor.accept(TableKind.CATCHES, caught);
      }
    }
  }

  private static Map<String, String> row(Fields fields, Map<String, String> ids) {
    Map<String, String> row = new HashMap<>(fields.values());
    row.putAll(ids);
    return row;
  }
}
