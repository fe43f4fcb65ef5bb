package org.codend.statistics.catchmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.codend.statistics.design.Covariate;
import org.codend.statistics.design.Frame;
import org.codend.statistics.design.Term;
import org.codend.statistics.glm.GlmSummary;
import org.junit.jupiter.api.Test;

/** Real hauls against R's {@code glm} and {@code glm.nb}. */
class WestCoastTest {
  private static List<String[]> read(String file) throws IOException {
    String reference = System.getProperty("codend.reference", "");
    assumeFalse(reference.isBlank(), "needs the reference data");
    return Files.readAllLines(Path.of(reference, "data/west-coast", file)).stream()
        .skip(1)
        .map(line -> line.replace("\"", "").split(",", -1))
        .toList();
  }

  private static double[] column(List<String[]> rows, int index) {
    return rows.stream().mapToDouble(row -> Double.parseDouble(row[index])).toArray();
  }

  private static Frame frame(double[] latitudes, double[] depths) {
    List<String> regions =
        Arrays.stream(latitudes).mapToObj(lat -> lat >= 42 ? "north" : "south").toList();
    return new Frame(
        depths.length,
        List.of(
            Covariate.Categorical.of("region", regions),
            new Covariate.Continuous("depth", depths)));
  }

  @Test
  void everyFitAgreesWithR() throws IOException {
    List<String[]> hauls = read("fishery/tows.csv");
    List<String[]> fleet = read("fishery/fleet-effort.csv");
    List<String[]> expected = read("expected-glm.csv");
    assertThat(expected).hasSize(6);
    for (String[] row : expected) {
      Map<String, Double> caught =
          read("fishery/catches.csv").stream()
              .filter(c -> c[2].equals(row[0]))
              .collect(Collectors.toMap(c -> c[1], c -> Double.valueOf(c[3])));
      double[] catches =
          hauls.stream().mapToDouble(haul -> caught.getOrDefault(haul[1], 0.0)).toArray();
      Tows tows =
          new Tows(
              frame(column(hauls, 4), column(hauls, 6)),
              catches,
              column(hauls, 7),
              new int[catches.length],
              1);
      boolean quasi = row[1].equals("quasi-poisson");
      CatchFit fit =
          CatchFit.of(
              quasi ? new PoissonCatch(true) : new NegativeBinomialCatch(),
              List.of(Term.of("region"), Term.of("depth")),
              tows);
      GlmSummary summary = GlmSummary.of(fit.part(0));
      double total =
          new Expansion(
                  fit,
                  frame(column(fleet, 1), column(fleet, 3)),
                  column(fleet, 4),
                  new int[fleet.size()],
                  1)
              .totals(fit)[0];
      double[] b = fit.part(0).coefficients();
      double[] actual = {
        b[0],
        b[1],
        b[2],
        summary.deviance(),
        quasi ? summary.dispersion() : Math.exp(fit.part(0).shape()),
        total
      };
      for (int i = 0; i < actual.length; i++) {
        assertThat(actual[i])
            .as("%s %s [%d]", row[0], row[1], i)
            .isCloseTo(Double.parseDouble(row[i + 2]), withinPercentage(1e-3));
      }
    }
  }
}
