package org.codend.statistics.ratio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.codend.statistics.uncertainty.ReplicateCache;
import org.codend.statistics.uncertainty.Resampler;
import org.codend.statistics.uncertainty.Spread;
import org.junit.jupiter.api.Test;

/** Reference values are printed by expected.R in this package's resources. */
class RatioOfMeansTest {
  private static final double[] TAKES = {0, 2, 0, 1, 7, 0, 3, 0, 0, 12, 1, 0, 4, 0, 2};
  private static final double[] EFFORT = {5, 11, 3, 8, 21, 6, 9, 2, 14, 17, 7, 4, 12, 10, 6};
  private static final Resampler LINEARISED = Resampler.linearised(1);

  private static StratumSample units(int from, int to, double sampledFraction) {
    return new StratumSample(
        "from " + from,
        Arrays.copyOfRange(TAKES, from, to),
        Arrays.copyOfRange(EFFORT, from, to),
        sampledFraction);
  }

  private static Spread spread(Resampler resampler, StratumSample... strata) {
    return Spread.of(RatioOfMeans.estimate(List.of(strata), resampler));
  }

  @Test
  void linearisedErrorsAgreeWithSvyratio() {
    assertThat(RatioOfMeans.estimate(List.of(units(0, 15, 0)), LINEARISED).value())
        .isEqualTo(32.0 / 135);
    assertThat(spread(LINEARISED, units(0, 15, 0)).standardError())
        .isCloseTo(0.0740732902172909, within(1e-14));
    assertThat(spread(LINEARISED, units(0, 15, 15.0 / 60)).standardError())
        .isCloseTo(0.0641493510700713, within(1e-14));
    assertThat(spread(LINEARISED, units(0, 7, 0), units(7, 15, 0)).standardError())
        .isCloseTo(0.0761718812110074, within(1e-14));
  }

  @Test
  void theBootstrapAgreesWithBoot() {
    Spread spread = spread(Resampler.bootstrap(100_000, 1, new ReplicateCache(0)), units(0, 15, 0));
    assertThat(spread.standardError()).isCloseTo(0.07130876, withinPercentage(1));
    assertThat(spread.percentile(0.95).lower()).isCloseTo(0.09803922, withinPercentage(2));
    assertThat(spread.percentile(0.95).upper()).isCloseTo(0.375, withinPercentage(1));
    assertThat(spread.bca(0.95).lower()).isCloseTo(0.125, withinPercentage(2));
    assertThat(spread.bca(0.95).upper()).isCloseTo(0.41899441, withinPercentage(1));
  }

  @Test
  void aReplicateThatDrawsNoEffortKeepsTheEstimate() {
    StratumSample oneUnsampled =
        new StratumSample("s", new double[] {3, 0}, new double[] {6, 0}, 0);
    assertThat(
            RatioOfMeans.estimate(
                    List.of(oneUnsampled), Resampler.bootstrap(200, 1, new ReplicateCache(0)))
                .replicates())
        .containsOnly(0.5);
  }

  @Test
  void noEffortIsNoRate() {
    assertThatThrownBy(
            () -> spread(LINEARISED, new StratumSample("s", new double[1], new double[1], 0)))
        .hasMessageContaining("observed effort");
  }
}
