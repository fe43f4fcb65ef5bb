package org.codend.statistics.rare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ZeroTakeLimitTest {
  @Test
  void allowsForClusteringAndForTheEffortThatWasWatched() {
    // 100 units see none with probability 2^(−100 r) = 0.05, so 1000 r = 10 log2(20) = 43.219.
    assertThat(new ZeroTakeLimit(new Dispersion(2), 0.95).atCoverage(0.1, 1000))
        .isCloseTo(43.21928 * Math.sqrt(900.0 / 999), within(1e-4));
  }

  @Test
  void isTheRuleOfThreeForSingleTakes() {
    assertThat(new ZeroTakeLimit(new Dispersion(1), 0.95).uncorrected(0.01))
        .isCloseTo(299.573, within(1e-3));
  }

  @Test
  void isZeroWhenEverythingWasWatched() {
    var limit = new ZeroTakeLimit(new Dispersion(3), 0.95);
    assertThat(limit.atCoverage(1, 50)).isZero();
    assertThat(limit.atCoverage(1.2, 50)).isZero();
  }

  @Test
  void needsObservedEffort() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new ZeroTakeLimit(new Dispersion(1), 0.95).atCoverage(0, 50));
  }
}
