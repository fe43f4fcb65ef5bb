package org.codend.estimator.laws;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.codend.estimator.engine.Engine;
import org.codend.estimator.sample.EarlierWork;
import org.codend.estimator.sample.StudyData;
import org.codend.model.Json;
import org.codend.model.fishery.Fishery;
import org.codend.model.fishery.Submission;
import org.codend.model.patches.ResultPatch;
import org.codend.model.patches.ResultPatcher;
import org.codend.model.results.StudyResult;
import org.codend.model.strata.FleetRow;
import org.codend.model.strata.FleetYear;
import org.codend.model.strata.Observation;
import org.codend.model.strata.StratifiedTrip;
import org.codend.model.strata.Take;
import org.codend.statistics.uncertainty.ReplicateCache;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A result that builds on the last one, or is sent as a patch, has every digit of one computed from
 * nothing.
 */
class IncrementalTest {
  private static final int CHANGES = Integer.getInteger("codend.changes", 6);
  private static final Submission SUBMISSION =
      new Submission(new Fishery("test", "Test", true, 3), 1, "test", Instant.EPOCH, "");

  private final Engine engine = new Engine("test", new ReplicateCache(1 << 22));
  private final EarlierWork earlier = new EarlierWork();

  static Stream<Setup> setups() {
    return Stream.concat(
        Setup.all()
            .filter(setup ->
                setup.method() == Setup.Method.RATIO || setup.feature() == Setup.Feature.PLAIN),
        Stream.of(Setup.Feature.PLAIN, Setup.Feature.VESSELS, Setup.Feature.OVER_YEARS)
            .map(feature -> new Setup(Setup.Method.RATIO, feature, "method: bootstrap")));
  }

  @ParameterizedTest
  @MethodSource("setups")
  void anySequenceOfChangesGivesTheFreshResult(Setup setup) {
    SplittableRandom random = new SplittableRandom(setup.study().hashCode());
    for (String more :
        List.of(
            "",
            "catch: {column: weight_kg}\nscenarios: {one: {}, two: {catch: {treat_as: {ling: cod}}}}")) {
      RandomFishery fishery = setup.fishery(more.length());
      StudyData data =
          (random.nextBoolean() ? fishery.withFleetTrips() : fishery)
              .fixture(setup.study() + more, false)
              .data();
      StudyResult first = engine.estimate(SUBMISSION, 1, data, earlier);
      ResultPatcher patcher = new ResultPatcher(1, first);
      StudyResult received = Json.read(Json.bytes(first), StudyResult.class);
      for (int change = 0; change < CHANGES; change++) {
        data = changed(data, random);
        StudyResult result = engine.estimate(SUBMISSION, 1, data, earlier);
        String fresh = Json.text(engine.estimate(SUBMISSION, 1, data));
        assertThat(Json.text(result)).isEqualTo(fresh);
        if (first.failure() == null) {
          ResultPatch patch = Json.read(Json.bytes(patcher.patchTo(result)), ResultPatch.class);
          assertThat(Json.text(patch.applyTo(received))).isEqualTo(fresh);
          assertThat(patch.applyTo(received)).isEqualTo(Json.read(fresh, StudyResult.class));
        }
      }
    }
  }

  @Test
  void aTripInOneOfSixStrataLeavesMostOfTheWorkDone() {
    String study = new Setup(Setup.Method.RATIO, Setup.Feature.PLAIN, "").study();
    StudyData data = RandomFishery.of(1).fixture(study, false).data();
    engine.estimate(SUBMISSION, 1, data, earlier);
    assertThat(earlier.reusedShare()).isLessThan(0.1);
    engine.estimate(SUBMISSION, 1, data, earlier);
    assertThat(earlier.reusedShare()).isEqualTo(1);

    List<StratifiedTrip> trips = new ArrayList<>(data.trips());
    trips.add(scaled(trips.get(0), "0", "another", 0));
    engine.estimate(SUBMISSION, 1, with(data, trips, data.fleet()), earlier);

    // Five strata's columns, and their catch and rate for each of two species, are 25 of 48 values.
    assertThat(earlier.reusedShare()).isGreaterThanOrEqualTo(25.0 / 48).isLessThan(1);
  }

  /**
   * Twelve rates of 1,200 bytes and their units are between a quarter and five ninths of 40,000.
   */
  @Test
  void ofTwoLargeStudiesOnlyTheLastKeepsItsWork() {
    Engine cramped = new Engine("test", new ReplicateCache(0), 40_000);
    String study = new Setup(Setup.Method.RATIO, Setup.Feature.PLAIN, "").study();
    StudyData data = RandomFishery.of(1).fixture(study, false).data();
    String first = Json.text(cramped.estimate(SUBMISSION, 1, data, earlier));
    cramped.estimate(SUBMISSION, 1, data, earlier);
    assertThat(earlier.reusedShare()).isEqualTo(1);

    cramped.estimate(SUBMISSION, 1, data, new EarlierWork());

    assertThat(Json.text(cramped.estimate(SUBMISSION, 1, data, earlier))).isEqualTo(first);
    assertThat(earlier.reusedShare()).isLessThan(0.1);
  }

  private static StudyData changed(StudyData data, SplittableRandom random) {
    List<StratifiedTrip> trips = new ArrayList<>(data.trips());
    List<FleetYear> fleet = new ArrayList<>(data.fleet());
    int place = random.nextInt(trips.size());
    StratifiedTrip trip = trips.get(place);
    switch (random.nextInt(6)) {
      case 0 -> trips.remove(place);
      case 1 -> trips.set(place, scaled(trip, trip.id(), trip.vessel(), 7));
      case 2 -> trips.set(place, scaled(trip, trip.id(), "vessel " + random.nextInt(9), 1));
      case 3 -> fleet.set(0, scaled(fleet.get(0), random.nextInt(1, 3), random.nextInt(2, 4)));
      // An id that sorts first shifts the number of every other trip.
      default ->
          trips.add(scaled(trip, "0" + random.nextInt(), trip.vessel(), random.nextInt(3) / 8.0));
    }
    return with(data, trips, fleet);
  }

  private static StudyData with(StudyData data, List<StratifiedTrip> trips, List<FleetYear> fleet) {
    return new StudyData(data.file(), trips, fleet, data.sideTables());
  }

  private static StratifiedTrip scaled(
      StratifiedTrip trip, String id, String vessel, double factor) {
    return new StratifiedTrip(
        id,
        vessel,
        trip.frames().stream()
            .map(frame ->
                new StratifiedTrip.InFrame(
                    frame.observations().stream().map(tow -> scaled(tow, factor)).toList(),
                    frame.tallies()))
            .toList());
  }

  private static Observation scaled(Observation tow, double factor) {
    List<Take> takes =
        tow.takes().stream()
            .map(take ->
                new Take(take.species(), take.records(), take.amount() * factor, take.values()))
            .toList();
    return new Observation(
        tow.stratum(), tow.tows(), tow.effort(), tow.values(), tow.unsampled(), takes, null);
  }

  private static FleetYear scaled(FleetYear year, int effort, int trips) {
    return new FleetYear(
        year.year(),
        year.frames().stream()
            .map(frame ->
                new FleetYear.InFrame(
                    frame.rows().stream().map(row -> scaled(row, effort, trips)).toList(),
                    frame.tallies()))
            .toList());
  }

  private static FleetRow scaled(FleetRow row, int effort, int trips) {
    return new FleetRow(
        row.stratum(),
        row.effort() * effort,
        row.unit(),
        row.trips() == null ? null : row.trips() * trips,
        row.values());
  }
}
