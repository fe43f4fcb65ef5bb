package org.codend.cli.terminal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows of text in aligned columns. */
public final class Table {
  /** A heading, and the side that the cells under it keep to. */
  public record Column(String heading, boolean rightAligned) {}

  private final List<Column> columns;
  private final List<List<String>> rows = new ArrayList<>();

  public Table(Column... columns) {
    this.columns = List.of(columns);
    rows.add(this.columns.stream().map(Column::heading).toList());
  }

  public static Column text(String heading) {
    return new Column(heading, false);
  }

  public static Column number(String heading) {
    return new Column(heading, true);
  }

  public void add(String... cells) {
    rows.add(Arrays.stream(cells).map(Printable::line).toList());
  }

  @Override
  public String toString() {
    int[] widths = new int[columns.size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, i -> Math.max(widths[i], width(row.get(i))));
    }
    StringBuilder table = new StringBuilder();
    for (List<String> row : rows) {
      table.append(align(row, widths)).append('\n');
    }
    return table.toString();
  }

  private String align(List<String> row, int[] widths) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < widths.length; i++) {
      String padding = " ".repeat(widths[i] - width(row.get(i)));
      cells.add(columns.get(i).rightAligned() ? padding + row.get(i) : row.get(i) + padding);
    }
    return String.join("  ", cells).stripTrailing();
  }

  private static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
