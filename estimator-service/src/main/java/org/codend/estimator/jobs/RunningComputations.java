package org.codend.estimator.jobs;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import org.codend.model.events.StudyKey;
import org.codend.statistics.work.Supervisor;

/** The computations on this replica's threads, each of which can be paused and stopped. */
final class RunningComputations {
  /** A computation that has taken this long is slow, and takes turns with the other slow ones. */
  static final Duration QUICK = Duration.ofSeconds(2);

  private static final Duration SLICE = Duration.ofMillis(250);

  /**
   * The limit is on processor time, which other work cannot use up. This many times as much elapsed
   * time stops a computation too, since one that keeps the collector busy gets little of the other.
   */
  private static final int MOST_SLOWING = 10;

  /** Why a computation was stopped. */
  sealed interface Stop {
    record Superseded() implements Stop {}

    /** Another study needs its memory. */
    record Displaced() implements Stop {}

    record OutOfTime() implements Stop {}

    /** It would have run out of time, since so many refits take so long. */
    record TooManyRefits(int refits, Duration time) implements Stop {}
  }

  /** One computation. Closing it makes sure that no interrupt reaches the thread's next task. */
  final class Run implements Supervisor, AutoCloseable {
    private final StudyKey key;
    private final long resetRun;
    private final Thread thread = Thread.currentThread();
    private final RefitPace pace = new RefitPace(processorNanos);

    private final long processorAtStart = processorNanos.getAsLong();

    /** Moved on by every wait for a turn. */
    private long started = nanos.getAsLong();

    private long turnEnds = started + QUICK.toNanos();
    private Optional<Stop> stop = Optional.empty();
    private boolean closed;
    private volatile boolean alone = true;
    private volatile boolean slow;

    private Run(StudyKey key, long resetRun) {
      this.key = key;
      this.resetRun = resetRun;
    }

    @Override
    public void checkpoint() {
      long now = nanos.getAsLong();
      if (now - turnEnds < 0) {
        return;
      }
      if (processorNanos.getAsLong() - processorAtStart > timeLimit.toNanos()
          || now - started > MOST_SLOWING * timeLimit.toNanos()) {
        stop(new Stop.OutOfTime());
      } else {
        slow = true;
        try {
          slices.awaitTurn();
        } catch (InterruptedException stopped) {
          thread.interrupt();
        }
        long resumed = nanos.getAsLong();
        started += resumed - now;
        turnEnds = resumed + SLICE.toNanos();
      }
    }

    /** Only twice the limit is refused, so that no study is that might have ended in time. */
    @Override
    public void refitted(int done, int all) {
      pace.timeFor(done, all)
          .filter(time -> time.compareTo(timeLimit.multipliedBy(2)) > 0)
          .ifPresent(time -> stop(new Stop.TooManyRefits(all, time)));
    }

    synchronized Optional<Stop> stopped() {
      return stop;
    }

    /** Whether no other computation has shared the heap with this one. */
    boolean ranAlone() {
      return alone;
    }

    private synchronized void stop(Stop reason) {
      if (!closed && stop.isEmpty()) {
        stop = Optional.of(reason);
        thread.interrupt();
      }
    }

    @Override
    public synchronized void close() {
      closed = true;
      runs.remove(key, this);
      slices.leave();
      Thread.interrupted();
    }
  }

  private final Map<StudyKey, Run> runs = new ConcurrentHashMap<>();
  private final Duration timeLimit;
  private final TimeSlices slices;
  private final LongSupplier nanos;
  private final LongSupplier processorNanos;

  /** The clocks tell elapsed time, and the processor time of the thread that asks. */
  RunningComputations(
      Duration timeLimit, int cores, LongSupplier nanos, LongSupplier processorNanos) {
    this.timeLimit = timeLimit;
    this.slices = new TimeSlices(cores, nanos);
    this.nanos = nanos;
    this.processorNanos = processorNanos;
  }

  /** Notes that the calling thread is computing a study as it was defined at a run. */
  Run start(StudyKey key, long resetRun) {
    Run run = new Run(key, resetRun);
    runs.put(key, run);
    if (runs.size() > 1) {
      runs.values().forEach(one -> one.alone = false);
    }
    return run;
  }

  void noteLiveTrip() {
    slices.noteLiveTrip();
  }

  /** Whether the study is being computed, and by now in turns. */
  boolean isSlow(StudyKey key) {
    Run run = runs.get(key);
    return run != null && run.slow;
  }

  /** What is running now, as each study's run of definition. */
  Map<StudyKey, Long> definitions() {
    return runs.values().stream().collect(Collectors.toMap(run -> run.key, run -> run.resetRun));
  }

  void displace(StudyKey key) {
    Optional.ofNullable(runs.get(key)).ifPresent(run -> run.stop(new Stop.Displaced()));
  }

  /** Stops a study's computation if it is still of that definition. */
  void supersede(StudyKey key, long resetRun) {
    Optional.ofNullable(runs.get(key))
        .filter(run -> run.resetRun == resetRun)
        .ifPresent(run -> run.stop(new Stop.Superseded()));
  }
}
