package org.codend.benchmarks.measuring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.stream.IntStream;
import org.codend.model.results.Estimate;
import org.junit.jupiter.api.Test;

class MeasuringTest {
  @Test
  void percentilesAreByNearestRank() {
    Timings timings =
        new Timings(IntStream.rangeClosed(1, 40).mapToObj(rank -> 41.0 - rank).toList());
    assertThat(timings.median()).isEqualTo(20);
    assertThat(timings.p95()).isEqualTo(38);
    assertThat(new Timings(List.of(7.0)).p95()).isEqualTo(7);
  }

  @Test
  void agreementReportsTheLargestDifference() {
    assertThat(compare(total("2020", 100.0), total("2020", 98.0)))
        .isEqualTo("1 estimates within 2%");
  }

  @Test
  void aDifferenceAGapOrAnotherRowIsNoAgreement() {
    for (Estimate other : List.of(total("2020", 90.0), total("2020", null), total("2021", 100.0))) {
      assertThatIllegalStateException().isThrownBy(() -> compare(total("2020", 100.0), other));
    }
  }

  @Test
  void aMissedTargetIsMarked() {
    assertThat(Measure.markdown(List.of(Measure.faster("Work", 0.5, "R", 20, 50, "")), false))
        .contains("| Work | 500 ms | R: 20 s | 40 times faster | 50 times faster | **no** |");
  }

  private static String compare(Estimate ours, Estimate theirs) {
    return new Agreement(List.of(ours), List.of(theirs))
        .require("estimates", Estimate::estimate, 0.05);
  }

  private static Estimate total(String year, Double value) {
    return new Estimate(
        "base", "all", year, "bycatch", value, null, null, null, null, 0, 0, null, null, null);
  }
}
