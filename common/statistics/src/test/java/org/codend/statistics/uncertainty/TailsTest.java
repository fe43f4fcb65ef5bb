package org.codend.statistics.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.statistics.descriptive.Quantile;
import org.junit.jupiter.api.Test;

class TailsTest {
  @Test
  void agreesWithAFullSelectionWhateverTheOrderAndTies() {
    Quantile full = Quantile.withDefaults().with(Quantile.EstimationMethod.HF6).withCopy(true);
    Random random = new Random(5);
    for (int round = 0; round < 300; round++) {
      double zeros = round % 3 * 0.3;
      double[] values =
          random
              .doubles(1 + random.nextInt(round % 2 == 0 ? 10 : 3000))
              .map(u -> u < zeros ? 0 : Math.rint(200 * u * u))
              .toArray();
      if (round % 5 == 0) {
        Arrays.sort(values);
      }
      for (double p : new double[] {0, 0.001, 0.025, 0.3, 0.5, 0.8, 0.975, 1}) {
        assertThat(Tails.quantile(values, p)).isCloseTo(full.evaluate(values, p), within(1e-9));
      }
    }
  }
}
