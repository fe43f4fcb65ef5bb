package org.codend.estimator.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.codend.estimator.Fixture;
import org.codend.estimator.analyses.rare.Results;
import org.codend.estimator.sample.EarlierWork;
import org.codend.estimator.sample.StudyFailure;
import org.codend.model.fishery.Fishery;
import org.codend.model.fishery.Submission;
import org.codend.model.results.StudyResult;
import org.codend.statistics.uncertainty.ReplicateCache;
import org.junit.jupiter.api.Test;

class StudyCostTest {
  private static final Submission SUBMISSION =
      new Submission(new Fishery("test", "Test", true, 3), 1, "test", Instant.EPOCH, "");

  private static Fixture fishery(String sections) {
    Fixture fixture = new Fixture(Results.STUDY + sections).fleet("year=2020 area=a", 1000);
    IntStream.range(0, 50)
        .forEach(trip ->
            fixture.tow("t" + trip, "year=2020 area=a", 1, Fixture.take("species " + trip, 1)));
    return fixture;
  }

  private static StudyResult within(long bytes, Fixture fixture) {
    return new Engine("test", new ReplicateCache(0), bytes).estimate(SUBMISSION, 1, fixture.data());
  }

  @Test
  void aStudyTooLargeIsRefusedWithTheSettingThatHelps() {
    assertThat(within(50_000, fishery("")).failure()).contains("50 species", "groups");
    assertThat(within(50_000, fishery("groups: {One: {species: [species 1]}}")).failure()).isNull();
  }

  /** Each of 50 species has a take in each of 5 areas: 250 rates, so 80,000 replicates fit. */
  @Test
  void tooManyReplicatesAreRefusedBeforeAnyIsDrawn() {
    assertThat(reservations("uncertainty: {method: bootstrap, replicates: 80001}")).isEmpty();
    assertThat(reservations("uncertainty: {method: bootstrap, replicates: 80000}"))
        .singleElement()
        .satisfies(bytes -> assertThat(bytes).isGreaterThan(250L * 80_000 * Double.BYTES));
    assertThat(
            reservations("rates: {by: []}\nuncertainty: {method: bootstrap, replicates: 100000}"))
        .hasSize(1);
  }

  /**
   * What the engine asked of the heap, where it is stopped. It asks nothing if it refuses first.
   */
  private static List<Long> reservations(String sections) {
    Fixture fixture = new Fixture(Results.STUDY + sections);
    for (int area = 0; area < 5; area++) {
      String stratum = "year=2020 area=a" + area;
      fixture.fleet(stratum, 1000);
      for (int trip = 0; trip < 50; trip++) {
        fixture.tow(area + "-" + trip, stratum, 1, Fixture.take("species " + trip, 1));
      }
    }
    List<Long> asked = new ArrayList<>();
    StudyResult result =
        new Engine("test", new ReplicateCache(0))
            .estimate(
                SUBMISSION,
                1,
                fixture.data(),
                new EarlierWork(),
                bytes -> {
                  asked.add(bytes);
                  throw new StudyFailure("stopped");
                });
    assertThat(result.failure()).contains(asked.isEmpty() ? "20 million" : "stopped");
    return asked;
  }

  @Test
  void anInterruptedComputationStopsAndGivesNoResult() {
    Fixture fixture = fishery("");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(fixture::result).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
