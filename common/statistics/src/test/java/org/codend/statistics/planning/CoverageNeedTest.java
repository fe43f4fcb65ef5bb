package org.codend.statistics.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.codend.statistics.rare.Dispersion;
import org.junit.jupiter.api.Test;

class CoverageNeedTest {
  @Test
  void fiftyClusteredTakesNeedFourThirteenthsForACvOfThirtyPercent() {
    var need = new CoverageNeed(1000 * 0.05, new Dispersion(2));
    assertThat(need.forCv(0.3)).isCloseTo(4 / 13.0, within(1e-12));
    assertThat(need.cvAt(4 / 13.0)).isCloseTo(0.3, within(1e-12));
  }

  @Test
  void tenClusteredTakesNeedFortyThreePercentToBeSeen() {
    // (1 − 2^(−10 f)) / (1 − 2^(−10)) = 0.95
    var need = new CoverageNeed(1000 * 0.01, new Dispersion(2));
    assertThat(need.forDetection(0.95)).isCloseTo(0.42954, within(1e-5));
    assertThat(need.detectionAt(0.1)).isCloseTo(512 / 1023.0, within(1e-12));
  }

  @Test
  void aLoneTakeIsSeenAsOftenAsItIsWatched() {
    assertThat(new CoverageNeed(1e-9, new Dispersion(1)).forDetection(0.8))
        .isCloseTo(0.8, within(1e-6));
  }

  @Test
  void refusesToPlanForNoBycatch() {
    assertThatIllegalArgumentException().isThrownBy(() -> new CoverageNeed(0, new Dispersion(1)));
  }
}
