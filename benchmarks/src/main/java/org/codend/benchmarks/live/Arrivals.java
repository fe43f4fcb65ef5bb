package org.codend.benchmarks.live;

import java.time.Duration;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** When each data version was first seen to be included in something. */
final class Arrivals {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final NavigableMap<Long, Long> nanosByVersion = new TreeMap<>();
  private @Nullable RuntimeException failure;

  synchronized void saw(long version, long nanos) {
    if (!nanosByVersion.isEmpty() && version < nanosByVersion.lastKey()) {
      fail(
          new IllegalStateException(
              "Version " + version + " came after " + nanosByVersion.lastKey()));
    }
    nanosByVersion.putIfAbsent(version, nanos);
    notifyAll();
  }

  synchronized void fail(RuntimeException cause) {
    failure = failure == null ? cause : failure;
    notifyAll();
  }

  /** The first moment that included a version, waiting for it if need be. */
  synchronized long of(long version) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (failure == null) {
      Map.Entry<Long, Long> first = nanosByVersion.ceilingEntry(version);
      if (first != null) {
        return first.getValue();
      }
      if (deadline - System.nanoTime() <= 0) {
        throw new IllegalStateException("Version " + version + " never arrived.");
      }
      try {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException(e);
      }
    }
    throw failure;
  }
}
