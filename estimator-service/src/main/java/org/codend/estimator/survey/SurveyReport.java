package org.codend.estimator.survey;

import java.util.List;
import org.codend.estimator.engine.ScenarioRun;
import org.codend.estimator.exhibits.Exhibits;
import org.codend.estimator.exhibits.Heading;
import org.codend.model.results.Caption;
import org.codend.model.results.Support;
import org.codend.model.results.Table;
import org.codend.statistics.uncertainty.Spread;
import org.codend.statistics.uncertainty.Uncertain;

/** The tables, charts and findings of a scenario's survey. */
public final class SurveyReport {
  private SurveyReport() {}

  public static void write(ScenarioRun run, Exhibits exhibits) {
    Densities densities = Densities.of(run);
    new DetectionReport(densities, exhibits).write();
    new DensityReport(run, densities, exhibits).write();
  }

  /** The extrapolations that this scenario's rates called for, and its paragraphs of method. */
  public static void writeUse(ScenarioRun run) {
    if (!Densities.of(run).detection().isEmpty()) {
      run.notebook()
          .method(
              "Density",
              "Density is groups per length of line, times mean group size, over twice the"
                  + " effective half-width. The half-width comes from the detection function with"
                  + " the lowest AIC, fitted to all species together. Animals on the line are"
                  + " taken as always seen, so densities are minimums that compare strata.",
              Exhibits.EPPERLY);
    }
    List<Catchability.Carried> carried = Catchability.of(run).carried();
    if (carried.isEmpty()) {
      return;
    }
    run.notebook()
        .method(
            "Extrapolated rates",
            "Catchability is a stratum's catch rate over its density. An extrapolated rate is that"
                + " catchability times the density of the stratum without a rate. Its error"
                + " combines those of the rate and of both densities, and does not allow for"
                + " catchability itself differing between the strata.",
            Exhibits.EPPERLY);
    Exhibits.of(run)
        .table(
            new Heading(
                "catchability",
                Caption.Subject.RATES,
                "Rates extrapolated by catchability",
                "Densities are animals per square kilometre, unidentified animals included."),
            List.of(
                "Species",
                "Extrapolated to",
                "Source",
                "Source rate",
                "Source density",
                "Catchability",
                "Catchability CV",
                "Density",
                "Rate",
                "Rate CV"),
            carried.stream().map(SurveyReport::row).toList());
  }

  private static Table.Row row(Catchability.Carried one) {
    Table.Row row =
        Table.Row.of(
            one.species(),
            one.to(),
            one.source().source(),
            one.source().value().value(),
            one.sourceDensity().value(),
            one.catchability().value(),
            cv(one.catchability()),
            one.density().value(),
            one.rate().value().value(),
            cv(one.rate().value()));
    Support support = one.source().support();
    return support == null ? row : row.restingOn(support.vessels());
  }

  static double cv(Uncertain estimate) {
    return Spread.of(estimate).standardError() / estimate.value();
  }
}
