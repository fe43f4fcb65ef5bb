package org.codend.statistics.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ResamplerTest {
  private static final double[] ONES = {1, 1, 1, 1, 1};
  private static final double[] DIGITS = {1, 10, 100, 1000, 10_000};

  @Test
  void sumsAndCountsAreTheSameDraws() {
    Resampler resampler = Resampler.bootstrap(50, 3, new ReplicateCache(0));
    double[][] sums = resampler.sums("s", DIGITS, ONES);
    int[] counts = new int[5];
    for (int b = 0; b < 50; b++) {
      resampler.counts("s", b, counts);
      assertThat(sums[0][b])
          .isEqualTo(IntStream.range(0, 5).mapToDouble(i -> counts[i] * DIGITS[i]).sum());
    }
    assertThat(sums[1]).containsOnly(5);
  }

  @Test
  void theCacheServesOnlyTheSameSeedStratumAndContent() {
    ReplicateCache cache = new ReplicateCache(1 << 20);
    double[][] first = Resampler.bootstrap(50, 3, cache).sums("s", DIGITS, ONES);
    assertThat(Resampler.bootstrap(50, 3, cache).sums("s", DIGITS.clone(), ONES)).isSameAs(first);
    assertThat(Resampler.bootstrap(50, 4, cache).sums("s", DIGITS, ONES)[0]).isNotEqualTo(first[0]);
    assertThat(Resampler.bootstrap(50, 3, cache).sums("t", DIGITS, ONES)[0]).isNotEqualTo(first[0]);
    assertThat(Resampler.bootstrap(50, 3, cache).sums("s", ONES, ONES)[0]).containsOnly(5);
  }
}
