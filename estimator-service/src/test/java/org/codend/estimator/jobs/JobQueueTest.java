package org.codend.estimator.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.codend.model.events.StudyKey;
import org.junit.jupiter.api.Test;

/** A study is named by its fishery's letter and a number, and a capital marks a slow one. */
class JobQueueTest {
  private static boolean hasRoom(String running, String next) {
    Set<StudyKey> keys =
        Stream.of(running.split(" ")).map(JobQueueTest::key).collect(Collectors.toSet());
    return JobQueue.hasRoom(2, keys, key -> key.study().startsWith("slow"), key(next));
  }

  private static StudyKey key(String name) {
    char letter = name.charAt(0);
    return new StudyKey(
        String.valueOf(Character.toLowerCase(letter)),
        (Character.isUpperCase(letter) ? "slow" : "new") + name.charAt(1));
  }

  @Test
  void oneFisherysStudiesCannotTakeEveryLane() {
    assertThat(hasRoom("a1", "a2")).isTrue();
    assertThat(hasRoom("a1 a2", "a3")).isFalse();
    assertThat(hasRoom("a1 a2", "b1")).isTrue();
    assertThat(hasRoom("a1 a2 b1", "c1")).isFalse();
  }

  @Test
  void slowStudiesHoldNoLane() {
    assertThat(hasRoom("A1 A2 B1 B2 C1 D1", "e1")).isTrue();
    assertThat(hasRoom("A1 A2 B1 B2 C1 D1", "a3")).isTrue();
  }

  @Test
  void aFisheryTakesAtMostFourTurns() {
    assertThat(hasRoom("A1 A2 A3 A4", "a5")).isFalse();
    assertThat(hasRoom("A1 A2 A3 A4", "b1")).isTrue();
  }
}
