package org.codend.estimator.jobs;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.LongSupplier;

/**
 * Lets slow computations take turns on a few cores. Each then gets its share however many there
 * are, and together they leave a core to live trips for as long as those keep coming.
 */
final class TimeSlices {
  private static final Duration LIVE_FOR = Duration.ofSeconds(10);
  private static final Duration LOOK_AGAIN = Duration.ofSeconds(1);

  private final int cores;
  private final LongSupplier nanos;
  private final Set<Thread> working = new HashSet<>();
  private final Deque<Thread> waiting = new ArrayDeque<>();
  private volatile long liveUntil;

  TimeSlices(int cores, LongSupplier nanos) {
    this.cores = cores;
    this.nanos = nanos;
    this.liveUntil = nanos.getAsLong();
  }

  void noteLiveTrip() {
    liveUntil = nanos.getAsLong() + LIVE_FOR.toNanos();
  }

  /** Ends the calling thread's turn, if it has one, and waits for its next. */
  synchronized void awaitTurn() throws InterruptedException {
    Thread caller = Thread.currentThread();
    leave();
    waiting.add(caller);
    try {
      while (!caller.equals(waiting.peek()) || working.size() >= width()) {
        wait(LOOK_AGAIN.toMillis());
      }
      working.add(caller);
    } finally {
      waiting.remove(caller);
      notifyAll();
    }
  }

  synchronized void leave() {
    if (working.remove(Thread.currentThread())) {
      notifyAll();
    }
  }

  private int width() {
    return Math.max(1, nanos.getAsLong() - liveUntil < 0 ? cores - 1 : cores);
  }
}
