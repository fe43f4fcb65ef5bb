package org.codend.report.documents.sheets;

import java.util.ArrayList;
import java.util.List;
import org.codend.model.results.Estimate;
import org.codend.model.results.FrameResult;
import org.codend.model.results.Support;
import org.codend.model.results.Table;
import org.codend.model.strata.Stratum;
import org.codend.report.disclosure.Edition;
import org.codend.report.documents.content.Words;

/**
 * A row for each scenario, group, stratum and year. The last columns, one for each quantity, hold
 * what the row adds to its group's total for the year.
 */
public final class StrataSheet {
  private static final List<String> FIGURES =
      List.of(
          "unit",
          "fleet_effort",
          "observed_effort",
          "trips",
          "tows",
          "vessels",
          "origin",
          "source",
          "rate",
          "rate_se",
          "pool_takes",
          "pool_effort",
          "pool_units",
          "withheld");

  private final List<String> dimensions;
  private final List<String> quantities;

  private StrataSheet(Edition edition) {
    dimensions =
        edition.frames().stream()
            .flatMap(frame -> frame.dimensions().stream())
            .map(FrameResult.Axis::name)
            .filter(name -> !name.equals(Stratum.YEAR))
            .distinct()
            .toList();
    quantities = edition.estimates().stream().map(Estimate::quantity).distinct().toList();
  }

  public static Sheet of(Edition edition) {
    StrataSheet sheet = new StrataSheet(edition);
    List<List<Table.Datum>> rows = new ArrayList<>();
    for (Edition.Breakdown group : edition.breakdowns()) {
      List<Edition.Cell> cells = edition.frames().get(group.frame()).strata();
      for (Edition.Rate rate : group.rates()) {
        rate.strata().forEach(index -> rows.add(sheet.row(group, rate, cells.get(index))));
      }
    }
    return new Sheet(sheet.columns(), rows);
  }

  private List<String> columns() {
    List<String> columns = new ArrayList<>(List.of("scenario", "group", "year"));
    for (String name : dimensions) {
      boolean taken = columns.contains(name) || FIGURES.contains(name) || quantities.contains(name);
      columns.add(taken ? "stratum_" + name : name);
    }
    columns.addAll(FIGURES);
    columns.addAll(quantities);
    return columns;
  }

  private List<Table.Datum> row(Edition.Breakdown group, Edition.Rate rate, Edition.Cell cell) {
    List<Table.Datum> row =
        new ArrayList<>(Sheet.row(group.scenario(), group.group(), cell.stratum().year()));
    dimensions.forEach(name -> row.add(new Table.Datum(cell.stratum().get(name), null)));
    Double fleet = cell.fleetEffort();
    Support pool = rate.support();
    row.addAll(
        Sheet.row(
            cell.unit(),
            fleet,
            cell.observedEffort(),
            cell.trips(),
            cell.tows(),
            cell.vessels(),
            Words.of(rate.origin()),
            rate.source(),
            rate.rate(),
            rate.se(),
            pool == null ? null : pool.takes(),
            pool == null ? null : pool.effort(),
            pool == null ? null : pool.units(),
            Sheet.flag(cell.withheld() || rate.supportWithheld() || fleet == null)));
    for (String quantity : quantities) {
      Double perEffort = rate.perEffort().get(quantity);
      row.add(new Table.Datum(null, perEffort == null || fleet == null ? null : perEffort * fleet));
    }
    return row;
  }
}
