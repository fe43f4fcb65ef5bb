package org.codend.report.documents.content;

import java.util.List;
import java.util.stream.IntStream;

/** A table as it is printed: rounded, and with its rows under optional bands. */
public record Grid(List<Column> columns, List<Row> rows) {
  public record Column(String title, boolean numeric) {
    static Column text(String title) {
      return new Column(title, false);
    }

    static Column number(String title) {
      return new Column(title, true);
    }
  }

  /**
   * One row.
   *
   * @param band printed across the table above the first of the rows that share it; may be empty
   * @param alarming whether the row is over its limit
   */
  public record Row(String band, List<String> cells, boolean alarming) {
    static Row of(String band, String... cells) {
      return new Row(band, List.of(cells), false);
    }
  }

  /** This table without the columns that are empty in every row. */
  Grid withoutEmptyColumns() {
    return only(IntStream.range(0, columns.size()).filter(this::filled).boxed().toList());
  }

  Grid only(List<Integer> kept) {
    return new Grid(
        kept.stream().map(columns::get).toList(),
        rows.stream()
            .map(
                row ->
                    new Row(
                        row.band(), kept.stream().map(row.cells()::get).toList(), row.alarming()))
            .toList());
  }

  private boolean filled(int column) {
    return rows.stream()
        .map(row -> row.cells().get(column))
        .anyMatch(cell -> !cell.isEmpty() && !cell.equals(Digits.NONE));
  }
}
