package org.codend.strata.covariates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.codend.model.fishery.Layer;
import org.codend.model.geo.Geography;
import org.codend.model.geo.Grid;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class GulfDepthTest {
  private static List<String> lines;
  private static Grid grid;

  @BeforeAll
  static void read() throws IOException {
    String reference = System.getProperty("codend.reference", "");
    assumeTrue(!reference.isBlank(), "needs -Dcodend.reference");
    String text = Files.readString(Path.of(reference, "data/geo/gulf_depth_4min.asc"));
    lines = text.lines().skip(6).toList();
    grid = (Grid) Geography.read("depth.asc", new Layer("depth", Layer.Format.ASCII_GRID, text));
  }

  @Test
  void findsEveryCellAtItsCentre() {
    assertThat(lines).hasSize(105);
    for (int row = 0; row < lines.size(); row++) {
      double[] metres =
          Pattern.compile(" ")
              .splitAsStream(lines.get(row).strip())
              .mapToDouble(Double::parseDouble)
              .toArray();
      for (int column = 0; column < metres.length; column++) {
        assertThat(
                grid.at(
                    23.993320611 + (104.5 - row) * 0.066793893129771,
                    -98 + (column + 0.5) * 0.066793893129771))
            .isEqualTo(
                metres[column] == 0 ? OptionalDouble.empty() : OptionalDouble.of(metres[column]));
      }
    }
  }

  /** Positions and depths in feet of offshore takes, from Table 4 of Soldevilla et al. (2015). */
  @Test
  void agreesWithDepthsMeasuredAtSea() {
    double[][] takes = {
      {25.9656, -82.3950, 85.6},
      {28.3461, -93.9992, 172},
      {28.1339, -91.7431, 286},
      {26.2244, -96.5528, 180},
      {28.1922, -93.2253, 215.4}
    };
    for (double[] take : takes) {
      assertThat(grid.at(take[0], take[1]).orElseThrow() / 0.3048)
          .isCloseTo(take[2], withinPercentage(20));
    }
    assertThat(grid.at(29.76, -95.37)).as("Houston").isEmpty();
  }
}
