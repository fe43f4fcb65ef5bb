package org.codend.statistics.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.codend.statistics.comparison.RTable;
import org.codend.statistics.distance.DetectionFit.Fitted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DetectionTest {
  private static final double[] EDGES = {0, 83, 132, 192, 272, 396, 629};
  private static final double[] SEEN =
      RTable.beside(DetectionTest.class, "distances.csv").numbers("distance");
  private static final RTable FITS = RTable.beside(DetectionTest.class, "fits.csv");
  private static final List<KeyFunction> KEYS = List.of(KeyFunction.values());

  @ParameterizedTest
  @CsvSource({"HALF_NORMAL,FALSE", "HALF_NORMAL,TRUE", "HAZARD_RATE,FALSE", "HAZARD_RATE,TRUE"})
  void fitsAgreeWithR(KeyFunction key, String binned) {
    Distances distances =
        binned.equals("TRUE") ? Distances.Binned.of(SEEN, EDGES) : new Distances.Exact(SEEN, 629);
    List<DetectionFit> fits = DetectionSelection.of(distances, List.of(key), 1).candidates();
    assertThat(fits).hasSize(2).hasOnlyElementsOfType(Fitted.class);
    for (DetectionFit candidate : fits) {
      Fitted fit = (Fitted) candidate;
      RTable r =
          FITS.where("key", key.name())
              .where("binned", binned)
              .where("adjustments", "" + fit.adjustments());
      assertThat(fit.function().effectiveHalfWidth())
          .isCloseTo(r.number("half_width"), withinPercentage(0.01));
      assertThat(fit.halfWidthCv()).isCloseTo(r.number("cv"), withinPercentage(0.1));
      assertThat(fit.aic()).isCloseTo(r.number("aic"), within(1e-5));
      assertThat(fit.goodness().chiSquare()).isCloseTo(r.number("chi_square"), within(1e-3));
      assertThat(fit.goodness().p().orElseThrow()).isCloseTo(r.number("p"), within(1e-3));
    }
  }

  @Test
  void theLowestAicIsChosen() {
    Fitted best =
        DetectionSelection.of(new Distances.Exact(SEEN, 629), KEYS, 1).best().orElseThrow();
    double lowest = Arrays.stream(FITS.where("binned", "FALSE").numbers("aic")).min().orElseThrow();
    assertThat(best.aic()).isCloseTo(lowest, within(1e-5));
  }

  @ParameterizedTest
  @EnumSource
  void realDolphinSightingsAgreeWithR(KeyFunction key) {
    String reference = System.getProperty("codend.reference", "");
    assumeFalse(reference.isBlank(), "the reference data is not here");
    Path folder = Path.of(reference, "data", "transects");
    double[] seen = RTable.read(folder.resolve("mexdolphins_obsdata.csv")).numbers("distance");
    RTable r = RTable.read(folder.resolve("expected.csv")).where("key", key.label());

    Distances distances = new Distances.Exact(seen, Arrays.stream(seen).max().orElseThrow());
    Fitted fit = DetectionSelection.of(distances, List.of(key), 0).best().orElseThrow();

    assertThat(fit.function().scale()).isCloseTo(r.number("scale"), withinPercentage(0.01));
    assertThat(fit.function().effectiveHalfWidth())
        .isCloseTo(r.number("half_width_m"), withinPercentage(0.01));
    assertThat(fit.aic()).isCloseTo(r.number("aic"), within(1e-5));
    if (key == KeyFunction.HAZARD_RATE) {
      assertThat(fit.function().shape().orElseThrow()).isCloseTo(r.number("shape"), within(1e-4));
    }
  }

  @Test
  void detectionThatDoesNotFallIsAStripWithAFiniteError() {
    Distances rising =
        new Distances.Binned(new double[] {0, 1, 2, 3, 4}, new int[] {9, 10, 11, 12});
    Fitted best = DetectionSelection.of(rising, KEYS, 2).best().orElseThrow();
    assertThat(best.function().effectiveHalfWidth()).isCloseTo(4, within(1e-4));
    assertThat(best.halfWidthCv()).isBetween(0.05, 0.5);
  }

  @Test
  void dataThatCannotDetermineACurveGivesNoFit() {
    for (Distances distances :
        List.of(
            new Distances.Exact(new double[0], 10),
            new Distances.Exact(new double[] {3}, 10),
            new Distances.Exact(new double[] {0, 0, 0, 0}, 10),
            new Distances.Binned(new double[] {0, 1}, new int[] {40}),
            new Distances.Binned(new double[] {0, 1, 2, 3}, new int[] {40, 0, 0}))) {
      assertThat(DetectionSelection.of(distances, KEYS, 2).best()).as("%s", distances).isEmpty();
    }
  }

  @Test
  void adjustmentsCannotMakeTheCurveRise() {
    Distances humped =
        new Distances.Binned(new double[] {0, 1, 2, 3, 4, 5, 6}, new int[] {30, 45, 60, 50, 20, 2});
    List<DetectionFit> fits = DetectionSelection.of(humped, KEYS, 2).candidates();
    assertThat(fits).anyMatch(fit -> fit instanceof Fitted && fit.adjustments() > 0);
    for (DetectionFit fit : fits) {
      for (double x = 0.1; fit instanceof Fitted fitted && x < 6; x += 0.1) {
        assertThat(fitted.function().at(x)).isBetween(-1e-5, fitted.function().at(x - 0.1) + 1e-5);
      }
    }
  }

  @Test
  void truncationKeepsWhatIsOnTheLine() {
    double[] seen = {0, 83, 83.1, 629, 629.1};
    assertThat(new Distances.Exact(seen, 629).count()).isEqualTo(4);
    assertThat(Distances.Binned.of(seen, EDGES).counts()).containsExactly(2, 1, 0, 0, 0, 1);
  }

  @Test
  void anglesGiveTheBinEdgesOfEpperly() {
    assertThat(Distances.fromAngle(20, 229)).isCloseTo(83, within(0.5));
    assertThat(Distances.fromAngle(70, 229)).isCloseTo(629, within(0.5));
    assertThatIllegalArgumentException().isThrownBy(() -> Distances.fromAngle(90, 229));
  }
}
