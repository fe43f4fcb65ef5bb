package org.codend.ingest.reading;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.codend.model.fishery.Refusal;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;

/** One sheet of an XLSX workbook. Formulas give the value that was last computed. */
record WorkbookSheet(Upload file, int index, String title, boolean alone, boolean computed)
    implements Sheet {
  private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);

  /** The sheets that hold anything. */
  static List<Sheet> of(Upload file, Archives archives) {
    boolean computed = undamaged(file, () -> WorkbookGuard.check(file, archives));
    List<String> titles =
        undamaged(
            file,
            () -> {
              try (ReadableWorkbook book = new ReadableWorkbook(file.path().toFile())) {
                return book.getSheets().map(sheet -> Cells.clean(sheet.getName())).toList();
              }
            });
    Limit.FILES.check(titles.size(), file.name(), null);
    List<WorkbookSheet> filled =
        IntStream.range(0, titles.size())
            .mapToObj(index -> new WorkbookSheet(file, index, titles.get(index), false, computed))
            .filter(sheet -> !sheet.firstLines(1).isEmpty())
            .toList();
    return filled.size() == 1
        ? List.of(
            new WorkbookSheet(file, filled.get(0).index(), filled.get(0).title(), true, computed))
        : List.copyOf(filled);
  }

  @Override
  public String name() {
    return file.name() + " sheet " + title;
  }

  @Override
  public List<String> titles() {
    return alone ? List.of(title, file.stem()) : List.of(title);
  }

  @Override
  public Form form() {
    return Form.WORKBOOK;
  }

  @Override
  public void read(Predicate<Line> visitor) {
    try (ReadableWorkbook book =
            undamaged(file, () -> new ReadableWorkbook(file.path().toFile(), WITH_FORMATS));
        Stream<Row> rows = undamaged(file, () -> book.getSheet(index).orElseThrow().openStream())) {
      Iterator<Row> remaining = rows.iterator();
      WorkbookCells cells = new WorkbookCells(book.isDate1904(), computed);
      while (undamaged(file, remaining::hasNext)) {
        Line line = undamaged(file, () -> line(remaining.next(), cells));
        if (line.width() > 0 && !visitor.test(line)) {
          return;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Line line(Row row, WorkbookCells rendering) {
    List<String> cells = new ArrayList<>(row.getCellCount());
    long characters = 0;
    for (Cell cell : row) {
      String text = cell == null ? "" : rendering.text(cell);
      Limit.CELL_CHARACTERS.check(text.length(), name(), row.getRowNum());
      characters += text.length();
      cells.add(Cells.clean(text));
    }
    Line line = new Line(row.getRowNum(), cells);
    Limit.ROW_CHARACTERS.check(characters, name(), line.number());
    Limit.COLUMNS.check(line.width(), name(), line.number());
    return line;
  }

  /** The library reports damage by exceptions of many kinds. */
  private static <T> T undamaged(Upload file, Callable<T> step) {
    try {
      return step.call();
    } catch (Refusal refusal) {
      throw refusal;
    } catch (Exception e) {
      throw file.refused(
          "is damaged, encrypted or in the Strict Open XML form; save it again as an ordinary .xlsx workbook or as CSV");
    }
  }
}
