package org.codend.statistics.distance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class DensityTest {
  @Test
  void encounterVarianceWeighsTransectsByLength() {
    // 40 (10 x 0.2^2 + 10 x 0.2^2 + 20 x 0^2) / 2
    EncounterRate rate = EncounterRate.of(new int[] {0, 4, 4}, new double[] {10, 10, 20});
    assertThat(rate.countVariance()).isCloseTo(16, within(1e-12));
    assertThat(rate.standardError()).isCloseTo(0.1, within(1e-12));
  }

  @Test
  void oneTransectIsTakenAsPoisson() {
    assertThat(EncounterRate.of(new int[] {9}, new double[] {30}).standardError()).isEqualTo(0.1);
  }

  @Test
  void groupSizeIsThatOfWesternOffshoreLoggerheads() {
    GroupSize size = GroupSize.of(new double[] {1, 1, 1, 2, 1, 1, 1});
    assertThat(size.mean()).isCloseTo(1.143, within(5e-4));
    assertThat(size.standardError()).isCloseTo(0.143, within(5e-4));
  }
}
