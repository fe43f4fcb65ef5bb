package org.codend.estimator.jobs;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.codend.model.events.StudyKey;
import org.codend.service.work.Background;
import org.codend.service.work.KeyedWorker;

/**
 * Decides when each study's job starts. A small change to a study that was quick last time has
 * lanes of its own, so that it never waits for a backfill. A job that has turned out slow leaves
 * its lane: its memory is reserved by then, and it takes turns on the cores.
 */
final class JobQueue {
  /** Each holds a worker thread, of which a service has 200. */
  private static final int MOST_JOBS = 64;

  private final Set<StudyKey> quick = ConcurrentHashMap.newKeySet();
  private final RunningComputations computations;
  private final KeyedWorker<StudyKey> live;
  private final KeyedWorker<StudyKey> heavy;

  /**
   * The job answers whether it had anything to compute. Each of the two sets of lanes has the
   * width.
   */
  JobQueue(
      Background background,
      int width,
      RunningComputations computations,
      HeapBudget budget,
      Function<StudyKey, Uni<Boolean>> job) {
    Function<StudyKey, Uni<Void>> timed =
        key -> {
          long start = System.nanoTime();
          return job.apply(key)
              .invoke(computed -> {
                if (computed && System.nanoTime() - start < RunningComputations.QUICK.toNanos()) {
                  quick.add(key);
                } else if (computed) {
                  quick.remove(key);
                }
              })
              .onFailure()
              .invoke(() -> quick.remove(key))
              .replaceWithVoid();
        };
    this.computations = computations;
    this.live = lanes(background, width, computations, budget, timed);
    this.heavy = lanes(background, width, computations, budget, timed);
  }

  private static KeyedWorker<StudyKey> lanes(
      Background background,
      int width,
      RunningComputations computations,
      HeapBudget budget,
      Function<StudyKey, Uni<Void>> job) {
    return new KeyedWorker<>(
        background,
        (running, key) ->
            hasRoom(Math.max(1, width), running, computations::isSlow, key)
                && budget.hasRoomFor(key),
        job);
  }

  /**
   * One lane beyond the width is for a fishery that has nothing running. A fishery may have twice
   * the width running, slow jobs included, which bounds its share of the turns.
   */
  static boolean hasRoom(
      int width, Set<StudyKey> running, Predicate<StudyKey> isSlow, StudyKey key) {
    long own = running.stream().filter(other -> other.fishery().equals(key.fishery())).count();
    long inLanes = running.stream().filter(isSlow.negate()).count();
    return running.size() < MOST_JOBS && own < 2L * width && inLanes < width + (own == 0 ? 1 : 0);
  }

  /**
   * A study that is already queued stays in its lanes, so that its job never runs twice at once.
   */
  synchronized void wake(StudyKey key, boolean smallChange) {
    boolean isLive =
        live.busy().contains(key)
            || (smallChange && quick.contains(key) && !heavy.busy().contains(key));
    if (isLive) {
      computations.noteLiveTrip();
    }
    (isLive ? live : heavy).wake(key);
  }

  /** Starts the jobs that have room since another turned slow or gave back its memory. */
  void startWaiting() {
    List.of(live, heavy).forEach(KeyedWorker::startWaiting);
  }

  /** Whether the study's last job on this replica ended quickly. */
  boolean isQuick(StudyKey key) {
    return quick.contains(key);
  }

  /** The studies whose job is running or waiting. */
  Stream<StudyKey> busy() {
    return Stream.concat(live.busy().stream(), heavy.busy().stream());
  }
}
