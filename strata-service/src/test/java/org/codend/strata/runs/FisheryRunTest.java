package org.codend.strata.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.codend.strata.Samples.row;
import static org.codend.strata.Samples.tow;
import static org.codend.strata.Samples.trip;

import io.vertx.core.Vertx;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.codend.model.Json;
import org.codend.model.events.Change;
import org.codend.model.events.Position;
import org.codend.model.events.StratifiedChange;
import org.codend.model.events.StratifiedPart;
import org.codend.model.events.StudyRevision;
import org.codend.model.events.SubmissionPart;
import org.codend.model.fishery.CatchRecord;
import org.codend.model.fishery.Fields;
import org.codend.model.fishery.Fishery;
import org.codend.model.fishery.Layer;
import org.codend.model.fishery.Submission;
import org.codend.model.fishery.WaitingCatches;
import org.codend.model.strata.FleetRow;
import org.codend.model.strata.FleetYear;
import org.codend.model.strata.StratifiedTrip;
import org.codend.model.strata.Stratum;
import org.codend.model.strata.UnusableCatch;
import org.codend.model.survey.SideKind;
import org.codend.model.survey.SideTable;
import org.codend.service.messaging.Outgoing;
import org.codend.strata.Samples;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class FisheryRunTest {
  private static final String PLAIN =
      "effort: {observed: {column: hours}, fleet: {column: hours}}\n";
  private static final String GRIDDED =
      PLAIN + "covariates: {depth: {grid: depth}}\nstrata: {depth: {}}";
  private static final Vertx VERTX = Vertx.vertx();

  private final MemoryFisheryStore store = new MemoryFisheryStore();
  private final StudyCache cache = new StudyCache();
  private final List<Outgoing> sent = new ArrayList<>();

  @AfterAll
  static void stop() {
    VERTX.close().toCompletionStage().toCompletableFuture().join();
  }

  @Test
  void answersEveryRunForEveryStudyWithOnlyWhatChanged() {
    run(true, trips("a", "b"), study("s", PLAIN), effort(0, 5), effort(1, 6));
    assertThat(story("s")).containsExactly("reset", "Defined", "fleet 11.0", "trips a b");

    run(false, trips("c"), new Change.TripsWithdrawn(List.of("a")));
    assertThat(story("s")).containsExactly("withdrawn a", "trips c");

    run(false, effort(0, 2), study("other", PLAIN));
    assertThat(story("s")).containsExactly("fleet 2.0");
    assertThat(story("other")).containsExactly("reset", "Defined", "fleet 2.0", "trips b c");

    run(false, new Change.StudyRemoved("other"));
    assertThat(story("s")).isEmpty();
    assertThat(story("other")).containsExactly("reset", "Removed");

    run(false, new Change.SideTableReplaced(new SideTable(SideKind.OUTCOMES, "", List.of())));
    assertThat(story("s")).containsExactly("Side");
    assertThat(sent).hasSize(1);
  }

  @Test
  void catchesThatWaitForATowAreTalliedUntilItComes() {
    CatchRecord seal = Samples.caught("seal", "count=2");
    run(true, study("s", PLAIN), trips("a"));
    run(false, waiting("a", seal, Samples.caught("cod", "count=0")));

    StratifiedTrip entry = ((StratifiedChange.Trips) changes("s").get(0)).trips().get(0);
    assertThat(entry.frames().get(0).observations()).isEmpty();
    assertThat(Samples.account(entry.frames().get(0).tallies()))
        .containsExactly("CATCHES UNUSABLE 2: no tow with that id has been sent");
    assertThat(entry.frames().get(0).unusable())
        .containsExactly(new UnusableCatch(new Stratum(Map.of()), "seal", Fields.NONE));

    run(false, study("later", PLAIN));
    assertThat(story("s")).isEmpty();
    assertThat(story("later")).containsExactly("reset", "Defined", "trips a " + entry.id());

    run(false, waiting("a"), trips("a"));
    assertThat(story("s")).containsExactly("withdrawn " + entry.id(), "trips a");
  }

  private static Change waiting(String trip, CatchRecord... records) {
    return new Change.WaitingReplaced(List.of(new WaitingCatches(trip, List.of(records))));
  }

  @Test
  void aFishingYearGathersItsEffortFromTwoStoredYearsAndFillsGapsWithinItself() {
    String study =
        """
        fishing_year: {starts: "10-01", named_for: end}
        effort: {observed: {column: hours}, fleet: {column: hours, fill: {}}}
        """;
    run(
        true,
        study("s", study),
        effortOf(2022, "date=2022-09-30, hours=100", "date=2022-10-01, hours=6"),
        effortOf(2023, "date=2023-09-30", "date=2023-10-01, hours=20"));
    assertThat(effortByYear()).isEqualTo(Map.of(2022, 100.0, 2023, 6.0 + 6, 2024, 20.0));

    run(false, effortOf(2022));
    assertThat(effortByYear()).isEqualTo(Map.of(2022, 0.0, 2023, 0.0));

    run(false, effortOf(2024, "year=2024, hours=1000"));
    assertThat(effortByYear()).isEqualTo(Map.of(2024, 1020.0, 2025, 0.0));
  }

  @Test
  void restratifiesEverythingWhenAStudyChangesMidwayThroughARun() {
    run(true, study("s", PLAIN), trips("a", "gone"));
    run(
        false,
        trips("b"),
        new Change.TripsWithdrawn(List.of("gone")),
        study("s", PLAIN + "years: 2010"),
        trips("c"));

    assertThat(story("s")).containsExactly("reset", "Defined", "trips a b c");
  }

  @Test
  void anUpstreamResetForgetsWhatIsNotSentAgain() {
    run(true, study("s", PLAIN), study("old", PLAIN), trips("a"), effort(0, 1));
    run(true, trips("b"), study("s", PLAIN));

    assertThat(story("s")).containsExactly("reset", "Defined", "trips b");
    assertThat(story("old")).containsExactly("reset", "Removed");
  }

  @Test
  void aStudyFailsAloneAndIsTriedAgainWhole() {
    run(
        true,
        study("gridded", GRIDDED),
        study("s", PLAIN),
        study("unreadable", "effort: 3"),
        trips("a"));
    assertThat(story("gridded"))
        .containsExactly(
            "reset",
            "Defined",
            "A covariate needs the grid \"depth\", which has not been submitted");
    assertThat(story("unreadable").get(2)).startsWith("unreadable.yaml line 2");
    assertThat(story("s")).containsExactly("reset", "Defined", "trips a");

    run(false, grid(40));
    assertThat(story("gridded")).containsExactly("reset", "Defined", "trips a");
    assertThat(story("s")).isEmpty();

    run(false, trips("b"));
    assertThat(story("gridded")).containsExactly("trips b");

    run(false, new Change.LayerRemoved("depth"));
    assertThat(story("gridded"))
        .endsWith("A covariate needs the grid \"depth\", which has not been submitted");
  }

  @Test
  void aFailureInTheDataEndsOnceTheDataIsCorrected() {
    run(true, study("s", PLAIN), trips("a"));
    run(false, effort(0, 1e308), effort(1, 1e308));
    assertThat(story("s"))
        .containsExactly("The fleet's effort is too large to add up; correct its values");

    run(false, effort(0, 3));
    assertThat(story("s")).containsExactly("reset", "Defined", "fleet 3.0", "trips a");
  }

  @Test
  void aChangedLayerRestratifiesTheStudiesThatUseIt() {
    run(true, study("s", GRIDDED), grid(40), trips("a"));
    run(false, grid(75));

    assertThat(story("s")).containsExactly("reset", "Defined", "trips a");
    var trips = (StratifiedChange.Trips) changes("s").get(1);
    assertThat(trips.trips().get(0).frames().get(0).observations().get(0).stratum().get("depth"))
        .isEqualTo("75");
  }

  @Test
  void sendsALargeRunInParts() {
    String[] ids = IntStream.range(10_000, 12_000).mapToObj(String::valueOf).toArray(String[]::new);
    run(true, study("s", PLAIN), trips(ids));

    assertThat(sent)
        .hasSizeGreaterThan(2)
        .allSatisfy(part -> assertThat(part.json().length).isLessThan(500_000));
    assertThat(
            changes("s").stream()
                .skip(1)
                .flatMap(change -> ((StratifiedChange.Trips) change).trips().stream()))
        .extracting(StratifiedTrip::id)
        .containsExactly(ids);
  }

  /** Applies a run with one change in each part. */
  private void run(boolean reset, Change... changes) {
    sent.clear();
    store.run++;
    Submission submission =
        new Submission(new Fishery("f", "F", true, 3), store.run, "analyst", Instant.EPOCH, "");
    FisheryRun fishery =
        new FisheryRun(store, cache, parts -> Steps.done().invoke(() -> sent.addAll(parts)));
    for (int i = 0; i < changes.length; i++) {
      Position position = new Position(store.run, i, i == changes.length - 1, reset);
      SubmissionPart part = new SubmissionPart(submission, List.of(changes[i]));
      CompletableFuture<Void> applied = new CompletableFuture<>();
      VERTX.runOnContext(_ ->
          fishery
              .apply(position, part, Json.bytes(part))
              .subscribe()
              .with(applied::complete, applied::completeExceptionally));
      applied.join();
    }
  }

  /** A study's changes in the last run, whose parts must be numbered and closed as they should. */
  private List<StratifiedChange> changes(String study) {
    List<Outgoing> parts = sent.stream().filter(part -> part.key().equals("f/" + study)).toList();
    assertThat(parts).isNotEmpty();
    for (int i = 0; i < parts.size(); i++) {
      assertThat(parts.get(i).position())
          .isEqualTo(
              new Position(store.run, i, i == parts.size() - 1, parts.get(0).position().reset()));
    }
    return parts.stream()
        .flatMap(part -> Json.read(part.json(), StratifiedPart.class).changes().stream())
        .toList();
  }

  private List<String> story(String study) {
    boolean reset =
        sent.stream().anyMatch(part -> part.key().equals("f/" + study) && part.position().reset());
    return Stream.concat(
            reset ? Stream.of("reset") : Stream.empty(),
            changes(study).stream().map(FisheryRunTest::told))
        .toList();
  }

  private static String told(StratifiedChange change) {
    if (change instanceof StratifiedChange.Trips trips) {
      return trips.trips().stream()
          .map(StratifiedTrip::id)
          .collect(Collectors.joining(" ", "trips ", ""));
    }
    if (change instanceof StratifiedChange.Withdrawn withdrawn) {
      return "withdrawn " + String.join(" ", withdrawn.trips());
    }
    if (change instanceof StratifiedChange.Fleet fleet) {
      return "fleet " + fleet.year().frames().get(0).rows().get(0).effort();
    }
    return change instanceof StratifiedChange.Failed failed
        ? failed.reason()
        : change.getClass().getSimpleName();
  }

  private static Change trips(String... ids) {
    return new Change.TripsReplaced(
        Arrays.stream(ids)
            .map(id -> trip(id, "", tow("1", "2010-01-01", "hours=1, lat=0.5, lon=0.5")))
            .toList());
  }

  private static Change study(String id, String yaml) {
    return new Change.StudyReplaced(new StudyRevision(id, 1, "id: " + id + "\n" + yaml));
  }

  private static Change effort(int batch, double hours) {
    return new Change.EffortReplaced(2010, batch, List.of(row("hours=" + hours)));
  }

  private static Change effortOf(int year, String... rows) {
    return new Change.EffortReplaced(year, 0, Arrays.stream(rows).map(Samples::row).toList());
  }

  private Map<Integer, Double> effortByYear() {
    return changes("s").stream()
        .filter(StratifiedChange.Fleet.class::isInstance)
        .map(change -> ((StratifiedChange.Fleet) change).year())
        .collect(
            Collectors.toMap(
                FleetYear::year,
                year -> year.frames().get(0).rows().stream().mapToDouble(FleetRow::effort).sum()));
  }

  private static Change grid(int depth) {
    return new Change.LayerReplaced(
        new Layer(
            "depth",
            Layer.Format.ASCII_GRID,
            "ncols 1 nrows 1 xllcorner 0 yllcorner 0 cellsize 1 " + depth));
  }
}
