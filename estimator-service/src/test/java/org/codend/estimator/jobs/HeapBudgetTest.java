package org.codend.estimator.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.codend.model.events.StudyKey;
import org.junit.jupiter.api.Test;

/** Of 1,000 bytes, all studies share 900 and one may have 750. */
class HeapBudgetTest {
  private final AtomicLong clock = new AtomicLong();
  private final List<StudyKey> displaced = new ArrayList<>();
  private final HeapBudget budget = new HeapBudget(1000, clock::get, displaced::add);

  private static StudyKey study(int number) {
    return new StudyKey("fishery", "study-" + number);
  }

  private void pass(int seconds) {
    clock.addAndGet(Duration.ofSeconds(seconds).toNanos());
  }

  private void assertNoRoom(int number, long bytes) {
    assertThatThrownBy(() -> budget.reserve(study(number), bytes))
        .isInstanceOf(HeapBudget.NoRoom.class);
    assertThat(budget.hasRoomFor(study(number))).isFalse();
  }

  @Test
  void aStudyWaitsForThoseThatHaveJustBegun() {
    budget.reserve(study(1), 500);
    budget.reserve(study(2), 400);
    pass(4);
    assertNoRoom(3, 1);

    budget.release(study(2));

    budget.resume(study(3));
    assertNoRoom(4, 400);
    assertThat(displaced).isEmpty();
  }

  @Test
  void longComputationsMakeRoomAndStartAgainInOrder() {
    IntStream.rangeClosed(1, 9).forEach(number -> budget.reserve(study(number), 100));
    pass(5);

    budget.reserve(study(10), 150);
    budget.release(study(10));

    assertThat(displaced).containsExactly(study(2), study(3));
    assertNoRoom(2, 100);
    budget.release(study(1));
    assertThat(budget.hasRoomFor(study(3))).isFalse();
    budget.resume(study(2));
    pass(5);
    budget.reserve(study(11), 750);
    assertThat(displaced).as("each at most once").doesNotHaveDuplicates().hasSize(8);
  }

  @Test
  void nothingIsDisplacedInVain() {
    budget.reserve(study(1), 600);
    budget.reserve(study(2), 300);
    pass(60);
    assertNoRoom(3, 301);
    assertThat(displaced).isEmpty();
  }

  @Test
  void aStudyThatWaitsIsNotPassedForEver() {
    budget.reserve(study(1), 600);
    assertNoRoom(2, 700);
    budget.reserve(study(3), 300);
    pass(5);
    budget.release(study(1));

    budget.resume(study(2));

    assertThat(displaced).containsExactly(study(3));
  }

  @Test
  void aSuspectKeepsAllTheRoomThatOneMayHave() {
    budget.reserve(study(1), Long.MAX_VALUE);
    budget.reserve(study(1), 10);
    assertNoRoom(2, 151);
    budget.reserve(study(3), 150);
  }

  @Test
  void anEditedStudyTriesAgain() {
    budget.reserve(study(1), 700);
    assertNoRoom(2, 700);
    budget.forgetWaiting(study(2));
    budget.forgetWaiting(study(1));
    budget.reserve(study(2), 200);
    assertNoRoom(3, 1);
  }
}
