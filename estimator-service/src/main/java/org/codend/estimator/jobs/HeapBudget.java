package org.codend.estimator.jobs;

import java.util.HashMap;
import java.util.Map;
import org.codend.model.events.StudyKey;

/**
 * Shares the heap among the studies being computed. A study that finds no room gives up its turn
 * and waits in the queue. Some room is kept for small studies, so that large ones wait only for one
 * another.
 */
final class HeapBudget {
  /** Ends a job that must wait until another has ended. */
  static final class NoRoom extends RuntimeException {
    private NoRoom() {
      super(null, null, false, false);
    }
  }

  private final long heap;
  private final Map<StudyKey, Long> reserved = new HashMap<>();
  private final Map<StudyKey, Long> wanted = new HashMap<>();

  HeapBudget(long heap) {
    this.heap = heap;
  }

  /** Raises a study's reservation, or throws {@link NoRoom}. Alone, any study has room. */
  synchronized void reserve(StudyKey study, long bytes) {
    long share = Math.min(Math.max(bytes, reserved.getOrDefault(study, 0L)), forLargeStudies());
    if (!fits(study, share)) {
      wanted.put(study, share);
      throw new NoRoom();
    }
    wanted.remove(study);
    reserved.put(study, share);
  }

  /** Whether the study would now get what it was last refused. */
  synchronized boolean hasRoomFor(StudyKey study) {
    Long share = wanted.get(study);
    return share == null || fits(study, share);
  }

  synchronized void release(StudyKey study) {
    reserved.remove(study);
  }

  /** For a study that has been edited, and may now need less. */
  synchronized void forgetWanted(StudyKey study) {
    wanted.remove(study);
  }

  private boolean fits(StudyKey study, long share) {
    long large = 0;
    long all = 0;
    for (Map.Entry<StudyKey, Long> other : reserved.entrySet()) {
      if (!other.getKey().equals(study)) {
        all += other.getValue();
        large += isSmall(other.getValue()) ? 0 : other.getValue();
      }
    }
    return all + share <= heap / 10 * 9 && (isSmall(share) || large + share <= forLargeStudies());
  }

  private boolean isSmall(long share) {
    return share <= heap / 10;
  }

  private long forLargeStudies() {
    return heap / 4 * 3;
  }
}
