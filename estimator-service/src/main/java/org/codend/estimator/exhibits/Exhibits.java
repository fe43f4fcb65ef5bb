package org.codend.estimator.exhibits;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.codend.estimator.engine.Notebook;
import org.codend.estimator.engine.ScenarioRun;
import org.codend.model.results.Caption;
import org.codend.model.results.Chart;
import org.codend.model.results.Finding;
import org.codend.model.results.Table;
import org.jspecify.annotations.Nullable;

/**
 * Writes into a notebook.
 *
 * @param scenario null for what holds in every scenario
 * @param confidential whether all that is written is kept from viewers
 */
public record Exhibits(Notebook notebook, @Nullable String scenario, boolean confidential) {
  public static final String EPPERLY =
      "Epperly, S., L. Avens, L. Garrison, T. Henwood, W. Hoggard, J. Mitchell, J. Nance, J. Poffenberger, C. Sasso, E. Scott-Denton and C. Yeung. 2002. Analysis of sea turtle bycatch in the commercial shrimp fisheries of southeast U.S. waters and the Gulf of Mexico. NOAA Technical Memorandum NMFS-SEFSC-490.";

  public static Exhibits of(ScenarioRun run) {
    return new Exhibits(run.notebook(), run.name(), false);
  }

  public static Exhibits ofAll(List<ScenarioRun> runs) {
    return new Exhibits(runs.get(0).notebook(), null, false);
  }

  public Exhibits keptFromViewers() {
    return new Exhibits(notebook, scenario, true);
  }

  /** Adds a table unless it has no rows. A short row ends in empty cells. */
  public void table(Heading heading, List<String> columns, List<Table.Row> rows) {
    if (!rows.isEmpty()) {
      notebook.add(
          new Table(
              caption(heading),
              columns,
              rows.stream().map(row -> padded(row, columns.size())).toList()));
    }
  }

  public void chart(Heading heading, String xLabel, String yLabel, List<Chart.Series> series) {
    if (!series.isEmpty()) {
      notebook.add(new Chart(caption(heading), xLabel, yLabel, series));
    }
  }

  public void warn(String text) {
    notebook.add(new Finding(Finding.Severity.WARNING, scenario, null, text, confidential));
  }

  public void note(String text) {
    notebook.add(new Finding(Finding.Severity.NOTE, scenario, null, text, confidential));
  }

  private Caption caption(Heading heading) {
    return new Caption(
        heading.id(),
        heading.subject(),
        scenario,
        null,
        heading.title(),
        heading.note(),
        confidential);
  }

  private static Table.Row padded(Table.Row row, int width) {
    List<Table.Datum> cells = new ArrayList<>(row.cells());
    cells.addAll(Collections.nCopies(width - cells.size(), new Table.Datum(null, null)));
    return new Table.Row(cells, row.vessels());
  }
}
