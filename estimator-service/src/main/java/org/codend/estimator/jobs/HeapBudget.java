package org.codend.estimator.jobs;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.codend.model.events.StudyKey;

/**
 * Shares the heap among the studies being computed. A job that finds no room displaces long
 * computations, but never that of the oldest job. One that was displaced starts again when it is
 * the oldest. So a quick study gives way to one slow study at most, and every study ends.
 */
final class HeapBudget {
  /** A computation that has held its room for this long may be displaced. */
  private static final Duration LONG = Duration.ofSeconds(5);

  /** Ends a job that must go back to the queue. It keeps its place among the others. */
  static final class NoRoom extends RuntimeException {
    NoRoom() {
      super(null, null, false, false);
    }
  }

  private sealed interface Claim {
    long bytes();
  }

  private record Waiting(long bytes) implements Claim {}

  private record Holding(long bytes, long since) implements Claim {}

  private record Displaced(long bytes) implements Claim {}

  private final SequencedMap<StudyKey, Claim> oldestFirst = new LinkedHashMap<>();
  private final long forAll;
  private final long forOne;
  private final LongSupplier nanos;
  private final Consumer<StudyKey> displace;

  /** To displace a study is to stop its computation, which then throws {@link NoRoom}. */
  HeapBudget(long heap, LongSupplier nanos, Consumer<StudyKey> displace) {
    this.forAll = heap / 10 * 9;
    this.forOne = heap / 4 * 3;
    this.nanos = nanos;
    this.displace = displace;
  }

  /** Raises a study's reservation, or throws {@link NoRoom}. Alone, any study has room. */
  synchronized void reserve(StudyKey study, long needed) {
    Claim before = oldestFirst.getOrDefault(study, new Waiting(0));
    long bytes = Math.min(Math.max(needed, before.bytes()), forOne);
    Optional<List<StudyKey>> inTheWay = inTheWay(study, bytes);
    if (inTheWay.isEmpty()) {
      oldestFirst.put(
          study, before instanceof Displaced ? new Displaced(bytes) : new Waiting(bytes));
      throw new NoRoom();
    }
    for (StudyKey other : inTheWay.get()) {
      oldestFirst.computeIfPresent(other, (_, claim) -> new Displaced(claim.bytes()));
      displace.accept(other);
    }
    oldestFirst.put(study, new Holding(bytes, nanos.getAsLong()));
  }

  /** Reserves what a study was last refused, if anything, before its data is read again. */
  synchronized void resume(StudyKey study) {
    if (oldestFirst.containsKey(study)) {
      reserve(study, 0);
    }
  }

  /** Whether the study would now get what it was last refused. */
  synchronized boolean hasRoomFor(StudyKey study) {
    Claim claim = oldestFirst.get(study);
    return claim == null || inTheWay(study, claim.bytes()).isPresent();
  }

  /** For a job that has ended otherwise than with {@link NoRoom}. */
  synchronized void release(StudyKey study) {
    oldestFirst.remove(study);
  }

  /** For a study that has been edited, and may now need less. */
  synchronized void forgetWaiting(StudyKey study) {
    oldestFirst.computeIfPresent(study, (_, claim) -> claim instanceof Holding ? claim : null);
  }

  /** Those to displace, longest first. Empty if that would not make room. */
  private Optional<List<StudyKey>> inTheWay(StudyKey study, long bytes) {
    if (oldestFirst.get(study) instanceof Displaced && !isOldest(study)) {
      return Optional.empty();
    }
    SequencedMap<StudyKey, Holding> others = new LinkedHashMap<>();
    oldestFirst.forEach((other, claim) -> {
      if (claim instanceof Holding held && !other.equals(study)) {
        others.put(other, held);
      }
    });
    long lacking = others.values().stream().mapToLong(Holding::bytes).sum() + bytes - forAll;
    List<StudyKey> displaced = new ArrayList<>();
    for (Map.Entry<StudyKey, Holding> other : others.entrySet()) {
      if (lacking > 0
          && !isOldest(other.getKey())
          && nanos.getAsLong() - other.getValue().since() >= LONG.toNanos()) {
        displaced.add(other.getKey());
        lacking -= other.getValue().bytes();
      }
    }
    return lacking > 0 ? Optional.empty() : Optional.of(displaced);
  }

  private boolean isOldest(StudyKey study) {
    return oldestFirst.sequencedKeySet().getFirst().equals(study);
  }
}
