package org.codend.ingest.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.codend.ingest.reading.Line;
import org.codend.ingest.reading.Problems;
import org.codend.ingest.settings.ColumnType;
import org.codend.ingest.settings.Columns;
import org.codend.ingest.settings.FisheryFile;
import org.codend.ingest.settings.TableKind;
import org.codend.ingest.values.BadValue;
import org.codend.ingest.values.Dates;
import org.codend.model.fishery.Refusal;
import org.jspecify.annotations.Nullable;

/** A sheet that is known to be one of a fishery's tables. */
public final class Table {
  private static final int HOURS_AND_MINUTES = "14:30".length();

  private final Heading heading;
  private final TableKind kind;
  private final TowShape shape;
  private final List<Column> read;
  private final Derivations derivations;
  private final List<String> columns;
  private final List<String> times;
  private final Map<String, String> labels = new HashMap<>();

  /** Throws a {@link Refusal} if the header lacks a column that the table needs. */
  public Table(Heading heading, TableKind kind, FisheryFile settings) {
    Layout layout = new Layout(heading, kind, settings);
    this.heading = heading;
    this.kind = kind;
    this.shape = layout.shape();
    this.read = layout.columns();
    read.forEach(column -> labels.putIfAbsent(column.name(), column.label()));
    this.derivations = new Derivations(labels.keySet(), layout, settings);
    this.columns =
        Stream.concat(read.stream().map(Column::name), derivations.columns().stream())
            .distinct()
            .toList();
    this.times =
        columns.stream()
            .filter(
                column -> settings.typeOf(column) == ColumnType.TIME && labels.containsKey(column))
            .toList();
    RequiredColumns.check(heading, kind, shape, columns, settings);
  }

  public String name() {
    return heading.sheet().name();
  }

  public TableKind kind() {
    return kind;
  }

  public TowShape shape() {
    return shape;
  }

  /** Every column that a row may have a value in. */
  public List<String> columns() {
    return columns;
  }

  /** The columns that it has for certain, which leaves out times that its dates might hold. */
  public List<String> statedColumns() {
    return columns.stream().filter(column -> !"".equals(labels.get(column))).toList();
  }

  /** The file's own name for a column. */
  public String label(String column) {
    String label = labels.get(column);
    return label == null || label.isEmpty() ? column : label;
  }

  /** Gives the visitor every row that can be read, and reports the faults of the others. */
  public void read(Problems problems, Consumer<Row> visitor) {
    Column date =
        read.stream().filter(column -> column.name().equals(Columns.DATE)).findAny().orElse(null);
    AtomicBoolean first = new AtomicBoolean(true);
    heading.rows(
        line -> {
          Row row = row(line, problems);
          if (row != null) {
            if (first.getAndSet(false) && date != null) {
              noteSerial(row, date.cell().apply(line), problems);
            }
            visitor.accept(row);
          }
          return true;
        });
  }

  private @Nullable Row row(Line line, Problems problems) {
    Row row = new Row(this, line.number(), new HashMap<>(2 * columns.size()));
    String misfit = heading.misfit(line);
    if (misfit != null) {
      problems.error(row.problem(null, misfit));
      return null;
    }
    boolean sound = true;
    for (Column column : read) {
      try {
        String value = column.reader().read(column.cell().apply(line));
        if (value != null) {
          row.values().putIfAbsent(column.name(), value);
        }
      } catch (BadValue bad) {
        problems.error(row.problem(column.name(), bad.reason()));
        sound = false;
      }
    }
    if (!sound) {
      return null;
    }
    derivations.apply(row, problems);
    for (String time : times) {
      row.values().computeIfPresent(time, (name, value) -> value.substring(0, HOURS_AND_MINUTES));
    }
    return row;
  }

  private static void noteSerial(Row row, String cell, Problems problems) {
    if (Dates.isSerial(cell) && row.get(Columns.DATE) != null) {
      problems.warn(
          row.problem(
              Columns.DATE,
              "holds a spreadsheet's serial numbers; %s was read as %s"
                  .formatted(cell, row.get(Columns.DATE))));
    }
  }
}
