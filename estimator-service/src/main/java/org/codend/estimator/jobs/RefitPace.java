package org.codend.estimator.jobs;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongSupplier;

/**
 * Foresees how long a model's bootstrap will take. No formula does, since the steps of a fit depend
 * on the data, so its first refits are timed. Processor time is used, which other work cannot
 * lengthen.
 */
final class RefitPace {
  /** The first span of this length is passed over, since Java is still compiling the fit. */
  private static final Duration SPAN = Duration.ofSeconds(4);

  private final LongSupplier processorNanos;
  private long spanStarted;
  private int doneBefore;

  RefitPace(LongSupplier processorNanos) {
    this.processorNanos = processorNanos;
  }

  /** The time that all the refits take at the pace of a span, when one has just ended. */
  Optional<Duration> timeFor(int done, int all) {
    long now = processorNanos.getAsLong();
    long spent = now - spanStarted;
    if (done > 0 && spent < SPAN.toNanos()) {
      return Optional.empty();
    }
    Optional<Duration> time =
        done > 0 && doneBefore > 0
            ? Optional.of(Duration.ofNanos(spent).multipliedBy(all).dividedBy(done - doneBefore))
            : Optional.empty();
    spanStarted = now;
    doneBefore = done;
    return time;
  }
}
