package org.codend.estimator.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import org.codend.estimator.jobs.RunningComputations.Run;
import org.codend.estimator.jobs.RunningComputations.Stop;
import org.codend.model.events.StudyKey;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** With two cores, a limit of a minute, and a clock that the tests move. */
@Timeout(60)
class RunningComputationsTest {
  private static final StudyKey KEY = new StudyKey("fishery", "study");
  private static final StudyKey OTHER = new StudyKey("other", "study");

  private final AtomicLong clock = new AtomicLong();
  private final AtomicLong processor = new AtomicLong();
  private final RunningComputations running =
      new RunningComputations(Duration.ofSeconds(60), 2, clock::get, processor::get);

  private void pass(double seconds) {
    processor.addAndGet((long) (seconds * 1e9));
    idle(seconds);
  }

  /** Time in which the computation gets no processor. */
  private void idle(double seconds) {
    clock.addAndGet((long) (seconds * 1e9));
  }

  @Test
  void aComputationIsStoppedOnlyOnceItIsOverdue() {
    try (Run run = running.start(KEY, 1)) {
      pass(59);
      run.checkpoint();
      assertThat(Thread.currentThread().isInterrupted()).isFalse();
      pass(2);
      run.checkpoint();
      assertThat(Thread.currentThread().isInterrupted()).isTrue();
      assertThat(run.stopped()).contains(new Stop.OutOfTime());
    }
    assertThat(Thread.currentThread().isInterrupted()).isFalse();
  }

  @Test
  void aBusyMachineStopsAComputationOnlyAfterTenTimesTheLimit() {
    try (Run run = running.start(KEY, 1)) {
      pass(50);
      idle(549);
      run.checkpoint();
      assertThat(run.stopped()).isEmpty();
      idle(2);
      run.checkpoint();
      assertThat(run.stopped()).contains(new Stop.OutOfTime());
    }
  }

  @Test
  void aComputationThatSharedTheHeapKnowsSoAfterTheOtherHasEnded() {
    try (Run first = running.start(KEY, 1)) {
      assertThat(first.ranAlone()).isTrue();
      try (Run second = running.start(OTHER, 1)) {
        assertThat(second.ranAlone()).isFalse();
      }
      assertThat(first.ranAlone()).isFalse();
    }
  }

  @Test
  void anEditStopsTheOldDefinitionAndNotTheNew() {
    try (Run run = running.start(KEY, 2)) {
      running.supersede(KEY, 1);
      assertThat(run.stopped()).isEmpty();
      running.supersede(KEY, 2);
      assertThat(run.stopped()).contains(new Stop.Superseded());
    }
    assertThat(running.definitions()).isEmpty();
  }

  @Test
  void twoSlowComputationsHaveACoreEach() throws Exception {
    try (Run first = running.start(KEY, 1)) {
      first.checkpoint();
      assertThat(running.isSlow(KEY)).isFalse();
      pass(3);
      first.checkpoint();
      assertThat(running.isSlow(KEY)).isTrue();
      assertThat(slowOther().get()).isEmpty();
    }
  }

  @Test
  void whileTripsAreLiveTheyTakeTurnsAndWaitingCostsNoTime() throws Exception {
    FutureTask<Optional<Stop>> second;
    running.noteLiveTrip();
    try (Run first = running.start(KEY, 1)) {
      pass(3);
      first.checkpoint();
      second = waitingOther();
      idle(6000);
    }
    assertThat(second.get()).isEmpty();
  }

  @Test
  void anEditStopsAComputationThatIsWaitingForItsTurn() throws Exception {
    running.noteLiveTrip();
    try (Run first = running.start(KEY, 1)) {
      pass(3);
      first.checkpoint();
      FutureTask<Optional<Stop>> second = waitingOther();
      running.supersede(OTHER, 1);
      assertThat(second.get()).contains(new Stop.Superseded());
    }
  }

  /** The first four seconds are ten times as slow, as if Java were still compiling. */
  @Test
  void refitsAreRefusedEarlyIfTheyWouldTakeTwiceTheLimit() {
    assertThat(refit(960)).isEmpty();
    assertThat(refit(961)).contains(new Stop.TooManyRefits(961, Duration.ofMillis(961 * 125)));
  }

  private Optional<Stop> refit(int refits) {
    try (Run run = running.start(KEY, 1)) {
      for (int done = 0; done < 100; done++) {
        run.refitted(done, refits);
        pass(done < 4 ? 1.25 : 0.125);
      }
      return run.stopped();
    }
  }

  /** Another computation, which passes two checkpoints after three seconds. */
  private FutureTask<Optional<Stop>> other() {
    return new FutureTask<>(() -> {
      try (Run run = running.start(OTHER, 1)) {
        pass(3);
        run.checkpoint();
        run.checkpoint();
        return run.stopped();
      }
    });
  }

  private FutureTask<Optional<Stop>> slowOther() {
    FutureTask<Optional<Stop>> task = other();
    Thread.ofPlatform().start(task);
    return task;
  }

  private FutureTask<Optional<Stop>> waitingOther() {
    FutureTask<Optional<Stop>> task = other();
    Thread thread = Thread.ofPlatform().start(task);
    while (thread.getState() != Thread.State.TIMED_WAITING) {
      assertThat(task).as("ended without waiting").isNotDone();
      Thread.onSpinWait();
    }
    return task;
  }
}
