package org.codend.statistics.rare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reference values for partial pooling come from expected.R in this package's resources. */
class RatePosteriorTest {
  private static final Dispersion POISSON = new Dispersion(1);

  private static List<Tally> strata(double first, double second, double third) {
    return List.of(
        new Tally(first, 50, 0.2), new Tally(second, 200, 0.5), new Tally(third, 100, 0.3));
  }

  @Test
  void separateStrataShareOnePriorAndDiscountClusters() {
    var posterior =
        RatePosterior.separate(strata(0, 2, 9), new GammaPrior(1, 40), new Dispersion(2));
    assertThat(posterior.mean(0)).isEqualTo(0.2 / (8 + 25));
    assertThat(posterior.mean(1)).isEqualTo((0.5 + 1) / (20 + 100));
  }

  @Test
  void partialPoolingAgreesWithQuadrature() {
    var posterior = RatePosterior.partlyPooled(strata(0, 2, 9), GammaPrior.JEFFREYS, POISSON);
    assertThat(posterior.mean(0)).isCloseTo(0.01316082888, withinPercentage(0.1));
    assertThat(posterior.mean(1)).isCloseTo(0.01350773345, withinPercentage(0.1));
    assertThat(posterior.mean(2)).isCloseTo(0.08140411866, withinPercentage(0.1));
  }

  @Test
  void partialPoolingWorksWithNoTakeAtAll() {
    var posterior = RatePosterior.partlyPooled(strata(0, 0, 0), GammaPrior.JEFFREYS, POISSON);
    assertThat(posterior.mean(0)).isCloseTo(0.001886199978, withinPercentage(0.1));
    assertThat(posterior.mean(1)).isCloseTo(0.001251038277, withinPercentage(0.1));
  }

  @Test
  void plentifulDataOverruleThePool() {
    var posterior = RatePosterior.partlyPooled(strata(5e4, 2e4, 9e5), GammaPrior.JEFFREYS, POISSON);
    assertThat(posterior.mean(1)).isCloseTo(100, withinPercentage(0.01));
  }

  @Test
  void drawsAverageToTheMean() {
    for (var posterior :
        List.of(
            RatePosterior.separate(strata(1, 2, 9), GammaPrior.JEFFREYS, POISSON),
            RatePosterior.partlyPooled(strata(0, 2, 9), GammaPrior.JEFFREYS, POISSON))) {
      double[][] draws = posterior.draw(40_000, new SplitMix64(1L));
      for (int stratum = 0; stratum < 3; stratum++) {
        assertThat(Arrays.stream(draws[stratum]).average().orElseThrow())
            .isCloseTo(posterior.mean(stratum), withinPercentage(2));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 4", "3, 12"})
  void predictedTakesHaveTheStatedVariance(double index, double variance) {
    double[] rates = new double[50_000];
    Arrays.fill(rates, 0.04);
    double[] takes = UnobservedTakes.draw(rates, 100, new Dispersion(index), new SplitMix64(2L));
    assertThat(Arrays.stream(takes).average().orElseThrow()).isCloseTo(4, withinPercentage(1.5));
    assertThat(Arrays.stream(takes).map(take -> (take - 4) * (take - 4)).average().orElseThrow())
        .isCloseTo(variance, withinPercentage(4));
  }
}
