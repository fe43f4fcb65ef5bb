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

/** A quasi-Poisson GLM refitted in every trip bootstrap, against R's {@code glm}. */
public final class CetaceanRefits {
  private CetaceanRefits() {}

  public static List<Measure> run(Bench bench) throws IOException {
    int replicates = bench.size(1000, 100);
    int onEveryTow = bench.size(100, 3);
    Example example = Example.read(bench.installation().example("northeast-cetaceans"));
    String study =
        Files.readString(bench.installation().root().resolve("benchmarks/cetaceans.yaml"))
            .replaceFirst("replicates: \\d+", "replicates: " + replicates);
    Run codend = Run.ofEngine(bench, example.stratify(study, example.observed()));
    Run tows =
        Run.ofR(
            bench,
            "cetaceans.R",
            example.folder().toString(),
            Integer.toString(onEveryTow),
            "tows");
    Run collapsed =
        Run.ofR(
            bench,
            "cetaceans.R",
            example.folder().toString(),
            Integer.toString(replicates),
            "collapsed");

    String work =
        "Cetacean GLM: "
            + Numbers.rounded(replicates)
            + " bootstrap refits on "
            + Numbers.rounded(example.tows().rows().size())
            + " tows";
    Agreement withCollapsed = new Agreement(codend.estimates(), collapsed.estimates());
    return List.of(
        Measure.faster(
            work,
            codend.seconds(),
            "R `glm` on every tow, scaled from " + onEveryTow + " refits",
            tows.seconds() * replicates / onEveryTow,
            200,
            new Agreement(codend.estimates(), tows.estimates())
                .require("estimates", Estimate::estimate, 1e-5)),
        Measure.faster(
            "The same",
            codend.seconds(),
            "R `glm` on collapsed rows",
            collapsed.seconds(),
            10,
            withCollapsed.require("estimates", Estimate::estimate, 1e-5)
                + "; "
                + withCollapsed.require(
                    "standard errors", Estimate::se, 5 / Math.sqrt(replicates))));
  }
}
