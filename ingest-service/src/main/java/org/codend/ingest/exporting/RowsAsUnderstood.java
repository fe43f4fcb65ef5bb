package org.codend.ingest.exporting;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.codend.ingest.planning.Preview;
import org.codend.ingest.settings.Columns;
import org.codend.ingest.settings.TableKind;
import org.codend.ingest.spooling.Workspace;
import org.codend.model.fishery.Fields;
import org.codend.model.fishery.Trip;

/** A dry run's rows as one CSV, whose first column says which table each belongs to. */
public final class RowsAsUnderstood implements Preview {
  private static final String TABLE = "table";

  private final CsvTable csv;

  public RowsAsUnderstood(Workspace workspace) {
    csv =
        new CsvTable(
            List.of(TABLE, Columns.TRIP_ID, Columns.TOW_ID, Columns.DATE, Columns.SPECIES),
            workspace);
  }

  @Override
  public void trip(Trip trip) {
    TripTables.rows(
        trip,
        (table, row) -> {
          if (row.size() > 1 || trip.tows().isEmpty()) {
            add(table, row);
          }
        });
  }

  @Override
  public void row(TableKind table, Supplier<Fields> row) {
    add(table, new HashMap<>(row.get().values()));
  }

  private void add(TableKind table, Map<String, String> row) {
    String displaced = row.put(TABLE, table.name());
    if (displaced != null) {
      row.put(TABLE + " (column)", displaced);
    }
    csv.add(row);
  }

  public void writeTo(OutputStream out) throws IOException {
    csv.writeTo(out);
  }
}
