package org.codend.report.documents.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.codend.model.results.Caption;
import org.codend.model.results.Chart;
import org.codend.model.results.Exhibit;
import org.codend.model.results.Table;
import org.codend.model.strata.Stratum;
import org.codend.model.text.Names;
import org.codend.model.text.Numbers;
import org.codend.report.disclosure.Edition;
import org.codend.report.documents.figures.Plots;

/** The tables and charts that the study's methods add, in a section for each subject. */
final class ExhibitSections {
  private static final int MOST_ROWS = 80;
  private static final int MOST_COLUMNS = 11;

  private final Edition edition;
  private final Outline outline;

  ExhibitSections(Edition edition, Outline outline) {
    this.edition = edition;
    this.outline = outline;
  }

  void write() {
    for (Caption.Subject subject : Caption.Subject.values()) {
      List<Exhibit> exhibits =
          edition.exhibits().stream().filter(one -> one.caption().subject() == subject).toList();
      if (!exhibits.isEmpty()) {
        outline.section(title(subject));
        exhibits.forEach(this::exhibit);
      }
    }
  }

  private static String title(Caption.Subject subject) {
    return switch (subject) {
      case RATES -> "Catch rates";
      case MODEL -> "Models and diagnostics";
      case SURVEY -> "Surveys and detection";
      case MORTALITY -> "Mortality";
      case SCENARIOS -> "Scenarios";
      case RISK_FACTORS -> "Risk factors";
      case RARE_EVENTS -> "Rare takes";
      case PLANNING -> "Observer planning";
      case SEASON -> "The season so far";
    };
  }

  private void exhibit(Exhibit exhibit) {
    String title = Words.title(exhibit.caption(), edition);
    if (exhibit instanceof Chart chart) {
      outline.figure(title, chart.caption().note(), Plots.single(chart));
    } else if (exhibit instanceof Table table) {
      table(title, table);
    }
  }

  private void table(String title, Table table) {
    int all = table.rows().size();
    String note =
        table.caption().note()
            + (all > MOST_ROWS
                ? " These are the first "
                    + MOST_ROWS
                    + " of "
                    + Digits.whole(all)
                    + " rows; the workbook has them all."
                : "");
    Grid grid = grid(table);
    if (grid.columns().size() <= MOST_COLUMNS) {
      outline.table(title, note, grid);
      return;
    }
    int labels =
        Math.max(
            1,
            (int) grid.columns().stream().limit(3).takeWhile(column -> !column.numeric()).count());
    for (List<Integer> part :
        Outline.parts(
            IntStream.range(labels, grid.columns().size()).boxed().toList(),
            MOST_COLUMNS - labels)) {
      outline.table(
          title + (part.get(0) == labels ? "" : ", continued"),
          note,
          grid.only(Stream.concat(IntStream.range(0, labels).boxed(), part.stream()).toList()));
    }
  }

  private static Grid grid(Table table) {
    List<Table.Row> shown = table.rows().stream().limit(MOST_ROWS).toList();
    List<Grid.Column> columns = new ArrayList<>();
    List<List<String>> texts = new ArrayList<>();
    for (int index = 0; index < table.columns().size(); index++) {
      int column = index;
      String name = table.columns().get(column);
      List<Table.Datum> data =
          shown.stream()
              .map(
                  row ->
                      column < row.cells().size()
                          ? row.cells().get(column)
                          : new Table.Datum(null, null))
              .toList();
      boolean years = Names.fold(name).equals(Stratum.YEAR);
      boolean numeric = !years && data.stream().anyMatch(datum -> datum.number() != null);
      boolean whole =
          data.stream()
              .map(Table.Datum::number)
              .allMatch(number -> number == null || number == Math.rint(number));
      DoubleFunction<String> format =
          years ? Numbers::exact : whole ? Digits::whole : Digits::amount;
      columns.add(new Grid.Column(name, numeric));
      texts.add(data.stream().map(datum -> text(datum, format, numeric)).toList());
    }
    return new Grid(
        columns,
        IntStream.range(0, shown.size())
            .mapToObj(
                row ->
                    new Grid.Row("", texts.stream().map(column -> column.get(row)).toList(), false))
            .toList());
  }

  private static String text(Table.Datum datum, DoubleFunction<String> format, boolean numeric) {
    Double number = datum.number();
    return number != null
        ? format.apply(number)
        : Objects.requireNonNullElse(datum.text(), numeric ? Digits.NONE : "");
  }
}
