package org.codend.benchmarks.computing;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.codend.benchmarks.data.Example;
import org.codend.benchmarks.measuring.Agreement;
import org.codend.benchmarks.measuring.Bench;
import org.codend.benchmarks.measuring.Measure;
import org.codend.model.results.Estimate;
import org.codend.model.text.Numbers;

/** The dolphin study, every scenario, group and year, against R's {@code boot}. */
public final class DolphinBootstrap {
  private static final int REPLICATES = 10_000;

  private DolphinBootstrap() {}

  public static List<Measure> run(Bench bench) throws IOException {
    int replicates = bench.size(REPLICATES, 1000);
    Example example = Example.read(bench.installation().example("gulf-dolphins"));
    String study =
        Files.readString(example.folder().resolve("studies/dolphins.yaml"))
            .replaceFirst("replicates: \\d+", "replicates: " + replicates);
    Run codend = Run.ofEngine(bench, example.stratify(study, example.observed()));
    Run r = Run.ofR(bench, "dolphins.R", example.folder().toString(), Integer.toString(replicates));

    // The two draw different samples, so errors and limits agree only up to Monte Carlo noise.
    double noise = 1 / Math.sqrt(replicates);
    Agreement all = new Agreement(codend.estimates(), r.estimates());
    String checked =
        String.join(
            "; ",
            all.require("estimates", Estimate::estimate, Agreement.EXACT),
            all.require("standard errors", Estimate::se, 5 * noise),
            all.require("upper limits", Estimate::upper, 25 * noise));
    return List.of(
        Measure.faster(
            "Dolphin study: "
                + Numbers.rounded(replicates)
                + " trip bootstraps with BCa, all scenarios, groups and years",
            codend.seconds(),
            "R `boot`",
            r.seconds(),
            50,
            checked));
  }
}
