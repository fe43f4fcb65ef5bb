package org.codend.ingest.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RateLimitTest {
  @Test
  void aBurstIsAllowedThenOneUploadEachInterval() {
    RateLimit limit = new RateLimit(3);
    long second = TimeUnit.SECONDS.toNanos(1);
    IntStream.range(0, 3).forEach(i -> limit.admit("ann", 0));

    assertThat(
            catchThrowableOfType(RateLimit.Exceeded.class, () -> limit.admit("ann", 5 * second))
                .seconds)
        .isEqualTo(15);
    limit.admit("bob", 5 * second);
    limit.admit("ann", 20 * second);
    assertThatThrownBy(() -> limit.admit("ann", 20 * second))
        .isInstanceOf(RateLimit.Exceeded.class);
  }
}
