package org.codend.statistics.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UncertainTest {
  private static final Resampler LINEARISED = Resampler.linearised(1);

  private static double se(Uncertain estimate) {
    return Spread.of(estimate).standardError();
  }

  @Test
  void independentErrorsAddInSquaresAndSharedOnesAddWhole() {
    Uncertain a = LINEARISED.figure("a", 10, 3);
    assertThat(se(a.plus(LINEARISED.figure("b", 20, 4)))).isCloseTo(5, within(1e-12));
    assertThat(se(a.plus(a))).isCloseTo(6, within(1e-12));
    assertThat(se(a.dividedBy(a))).isCloseTo(0, within(1e-12));
  }

  @Test
  void theRelativeErrorsOfAProductAddInSquares() {
    Uncertain product = LINEARISED.figure("a", 10, 3).times(LINEARISED.figure("b", 20, 8));
    assertThat(se(product) / product.value()).isCloseTo(0.5, within(1e-12));
  }

  @Test
  void replicatesOfAFigureHaveItsMeanAndError() {
    Uncertain figure =
        Resampler.bootstrap(100_000, 1, new ReplicateCache(0))
            .figure("a", 10, 3)
            .plus(Uncertain.exact(5));
    assertThat(Arrays.stream(figure.replicates()).average().orElseThrow())
        .isCloseTo(15, withinPercentage(0.3));
    assertThat(se(figure)).isCloseTo(3, withinPercentage(1));
  }

  @Test
  void failedReplicatesAreCountedAndLeftOut() {
    Spread spread =
        Spread.of(Uncertain.of(2, Map.of(), new double[] {1, Double.NaN, 2, 3}).times(2));
    assertThat(spread.failedReplicates()).isEqualTo(1);
    assertThat(spread.standardError()).isEqualTo(2);
  }
}
