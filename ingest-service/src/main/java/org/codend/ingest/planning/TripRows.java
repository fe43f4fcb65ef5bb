package org.codend.ingest.planning;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.codend.ingest.reading.Limit;
import org.codend.ingest.settings.Columns;
import org.codend.ingest.spooling.Spool;
import org.codend.ingest.spooling.Workspace;
import org.codend.ingest.tables.Row;
import org.codend.ingest.tables.Table;

/** The rows of trips, tows and catches, gathered by trip whatever order their files had. */
final class TripRows {
  /** Cleaned cells hold no control character. */
  private static final char SEPARATOR = '\n';

  private final Spool spool;
  private final List<Table> tables = new ArrayList<>();

  TripRows(Workspace workspace) {
    this.spool = new Spool(workspace);
  }

  /** Takes one table's rows. */
  Consumer<Row> of(Table table) {
    int index = tables.size();
    tables.add(table);
    StringBuilder text = new StringBuilder();
    return row -> {
      text.setLength(0);
      text.append(index).append(SEPARATOR).append(row.line());
      for (String column : table.columns()) {
        text.append(SEPARATOR).append(row.values().getOrDefault(column, ""));
      }
      spool.add(row.required(Columns.TRIP_ID), text.toString().getBytes(StandardCharsets.UTF_8));
    };
  }

  /** Gives the rows of one trip after another, in order of id. */
  void forEachTrip(Consumer<SentTrip> visitor) {
    Gathering gathering = new Gathering(visitor);
    spool.forEach(gathering::add);
    gathering.close();
  }

  private Row decode(byte[] bytes) {
    String[] cells = new String(bytes, StandardCharsets.UTF_8).split(String.valueOf(SEPARATOR), -1);
    Table table = tables.get(Integer.parseInt(cells[0]));
    Map<String, String> values = new HashMap<>(2 * cells.length);
    for (int i = 2; i < cells.length; i++) {
      if (!cells[i].isEmpty()) {
        values.put(table.columns().get(i - 2), cells[i]);
      }
    }
    return new Row(table, Integer.parseInt(cells[1]), values);
  }

  private final class Gathering {
    private final Consumer<SentTrip> visitor;
    private String trip = "";
    private List<Row> rows = new ArrayList<>();
    private long cells;
    private long bytes;

    Gathering(Consumer<SentTrip> visitor) {
      this.visitor = visitor;
    }

    void add(String id, byte[] encoded) {
      if (!id.equals(trip)) {
        close();
        trip = id;
      }
      Row row = decode(encoded);
      rows.add(row);
      cells += row.values().size();
      bytes += encoded.length;
      if (cells > Limit.TRIP_CELLS.most() || bytes > Limit.TRIP_BYTES.most()) {
        Limit passed = bytes > Limit.TRIP_BYTES.most() ? Limit.TRIP_BYTES : Limit.TRIP_CELLS;
        throw passed.passed(row.table().name(), row.line());
      }
    }

    void close() {
      if (!rows.isEmpty()) {
        visitor.accept(new SentTrip(trip, rows, bytes));
      }
      rows = new ArrayList<>();
      cells = 0;
      bytes = 0;
    }
  }
}
