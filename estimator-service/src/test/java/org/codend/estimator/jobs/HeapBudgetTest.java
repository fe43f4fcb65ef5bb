package org.codend.estimator.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.codend.model.events.StudyKey;
import org.junit.jupiter.api.Test;

/** Of 1,000 bytes, large studies share 750 and all share 900. A study of up to 100 is small. */
class HeapBudgetTest {
  private final HeapBudget budget = new HeapBudget(1000);

  private static StudyKey study(int number) {
    return new StudyKey("fishery", "study-" + number);
  }

  private void assertNoRoom(int number, long bytes) {
    assertThatThrownBy(() -> budget.reserve(study(number), bytes))
        .isInstanceOf(HeapBudget.NoRoom.class);
    assertThat(budget.hasRoomFor(study(number))).isFalse();
  }

  @Test
  void aLargeStudyWaitsUntilAnotherGivesBackItsRoom() {
    budget.reserve(study(1), 400);
    budget.reserve(study(2), 350);
    assertNoRoom(3, 101);

    budget.release(study(2));

    assertThat(budget.hasRoomFor(study(3))).isTrue();
    assertNoRoom(4, 351);
  }

  @Test
  void smallStudiesHaveRoomBesideTheLargest() {
    budget.reserve(study(0), Long.MAX_VALUE);
    IntStream.rangeClosed(1, 3).forEach(number -> budget.reserve(study(number), 50));
    assertNoRoom(4, 1);
  }

  @Test
  void aSuspectKeepsAllTheRoomThoughItNeedsLittle() {
    budget.reserve(study(1), Long.MAX_VALUE);
    budget.reserve(study(1), 10);
    assertNoRoom(2, Long.MAX_VALUE);
  }

  @Test
  void anEditedStudyTriesAgain() {
    budget.reserve(study(1), 700);
    assertNoRoom(2, 700);
    budget.forgetWanted(study(2));
    assertThat(budget.hasRoomFor(study(2))).isTrue();
  }
}
