package org.codend.model.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class StatusTest {
  @Test
  void bandsStartAtTenAndFiftyPercentAndOverMeansAbove() {
    assertThat(
            DoubleStream.of(0, 9.99, 10, 49.99, 50, 100, 100.01)
                .mapToObj(total -> Status.of(total, 100).label()))
        .containsExactly(
            "under 10%", "under 10%", "10-50%", "10-50%", "50-100%", "50-100%", "over");
  }

  @Test
  void anyTakeIsOverALimitOfZero() {
    assertThat(Status.of(0.1, 0)).isEqualTo(Status.OVER);
    assertThat(Status.of(0, 0)).isEqualTo(Status.UNDER_10);
  }
}
