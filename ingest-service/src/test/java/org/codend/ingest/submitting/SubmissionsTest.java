package org.codend.ingest.submitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.codend.ingest.spooling.Hashes;
import org.codend.model.Json;
import org.codend.model.api.Receipt;
import org.codend.model.api.SentFile;
import org.codend.model.api.Withdrawal;
import org.codend.model.events.Change;
import org.codend.model.events.Position;
import org.codend.model.events.StudyRevision;
import org.codend.model.fishery.CatchRecord;
import org.codend.model.fishery.Fields;
import org.codend.model.fishery.Tow;
import org.codend.model.fishery.Trip;
import org.codend.service.errors.Rejection;
import org.codend.service.messaging.Outgoing;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** How a fishery changes as files arrive. */
class SubmissionsTest {
  private static final String TOWS =
      "trip_id,tow_id,date,hours\nA,1,2020-01-01,2\nA,2,2020-01-02,3\nB,1,2020-02-01,4\n";
  private static final String NO_CATCHES = "trip_id,tow_id,species,count\n";
  private static final String CATCHES = NO_CATCHES + "A,2,Cod,1\nB,1,ling,5\n";
  private static final String TRIPS = "trip_id,nets,unobserved_tows\nA,2,1\n";
  private static final String EFFORT = "year,hours\n2020,100\n2020,50\n2021,70\n";
  private static final String STUDY =
      "id: s\neffort: {observed: {column: hours}, fleet: {column: hours}}\n";

  /** Past the runs of any fishery that had this id and was lost with a database. */
  private static final long FIRST_RUN = TestFishery.NOW.toEpochMilli();

  private final TestFishery desk = new TestFishery();
  private Receipt first;

  @BeforeEach
  void load() {
    first =
        desk.send(
            "tows.csv",
            TOWS,
            "catches.csv",
            CATCHES,
            "trips.csv",
            TRIPS,
            "fleet-effort.csv",
            EFFORT,
            "s.yaml",
            STUDY,
            "fishery.yaml",
            "id: test");
  }

  @Test
  void theFirstRunIsAResetThatSendsStudiesThenEffortThenTrips() {
    assertThat(first.summary())
        .startsWith(
            "2 trips added, with 3 tows and 2 catch records; 3 rows of fleet effort for 2020 to 2021");
    assertThat(desk.events())
        .extracting(Outgoing::position)
        .containsExactly(Position.whole(FIRST_RUN), Position.whole(FIRST_RUN));
    assertThat(desk.changes())
        .extracting(change -> change.getClass().getSimpleName())
        .containsExactly("StudyReplaced", "EffortReplaced", "EffortReplaced", "TripsReplaced");
    assertThat(desk.lastFiles())
        .contains(
            new SentFile(
                "tows.csv", Hashes.of(TOWS.getBytes(StandardCharsets.UTF_8)), TOWS.length(), 3L));
  }

  @Test
  void sendingTheSameAgainChangesNothing() {
    Receipt again =
        desk.send(
            "tows.csv",
            TOWS,
            "catches.csv",
            CATCHES,
            "fleet-effort.csv",
            "hours,year\n70,2021\n50.0,2020\n100,2020",
            "s.yaml",
            STUDY.replace("\n", "\r\n"));
    assertThat(again.changed()).isFalse();
    assertThat(again.version()).isEqualTo(1);
    assertThat(desk.events()).hasSize(2);
  }

  @Test
  void aCorrectionSendsOnlyItsTripAndKeepsTheTripsColumns() {
    String warnings =
        desk.warnings("tows.csv", TOWS.replace("02,3", "02,3.5"), "catches.csv", CATCHES);

    assertThat(desk.changes().get(4))
        .isEqualTo(new Change.TripsReplaced(List.of(desk.trips().get("A"))));
    assertThat(desk.events().get(2).position())
        .isEqualTo(new Position(FIRST_RUN + 1, 0, true, false));
    assertThat(desk.trips().get("A").fields().values()).containsOnlyKeys("nets", "unobserved_tows");
    assertThat(warnings).contains("trip \"A\" keeps its stored nets, unobserved_tows");
  }

  @Test
  void leavingTheCatchesOutIsRefusedButAHeaderClearsThem() {
    assertThat(desk.refusal("tows.csv", TOWS))
        .contains("tows.csv line 2: trip \"A\" has 1 stored catch record that would be lost");
    assertThat(desk.warnings("tows.csv", TOWS, "catches.csv", NO_CATCHES))
        .contains("had 1 catch record and now has 0");
    assertThat(desk.tows()).allMatch(tow -> tow.catches().isEmpty());
  }

  @Test
  void catchesAloneReplaceThoseOfTheTripsThatTheyName() {
    desk.send("catches.csv", NO_CATCHES + "A,1,hake,7");
    assertThat(desk.tows())
        .extracting(tow -> tow.catches().stream().map(CatchRecord::species).toList())
        .containsExactly(List.of("hake"), List.of(), List.of("ling"));
  }

  @Test
  void tripsAloneChangeTheColumnsThatTheyHave() {
    List<Tow> before = desk.tows();
    desk.send("trips.csv", "trip_id,unobserved_tows,port\nA,,Key West");
    assertThat(desk.trips().get("A").fields().values())
        .isEqualTo(Map.of("nets", "2", "port", "Key West"));
    assertThat(desk.tows()).isEqualTo(before);
  }

  @Test
  void aStoredTripSentBackAsJsonIsTheSameTripWhateverTheFilesNeed() {
    desk.send("fishery.yaml", "id: test\nunits: {hours: minutes}\nmissing: [2]");
    String json = "{\"trips\": [" + Json.text(desk.trips().get("A")) + "]}";
    assertThat(desk.sendTrips(json).changed()).isFalse();

    desk.sendTrips(
        """
        [{"trip_id": "C", "tows": [{"tow_id": 1, "date": "2020-05-01", "hours": "1:30",
          "unsampled": ["Ling"], "catches": [{"species": "cod", "count": 2}]}]}]
        """);
    assertThat(desk.trips().get("C").tows())
        .containsExactly(
            new Tow(
                "1",
                LocalDate.of(2020, 5, 1),
                new Fields(Map.of("hours", "1.5")),
                List.of("ling"),
                List.of(new CatchRecord("cod", new Fields(Map.of("count", "2"))))));
  }

  @Test
  void jsonTripsMustMentionCatchesToDropThem() {
    String trip =
        "{\"trips\": [{\"id\": \"B\", \"tows\": [{\"id\": 1, \"date\": \"2020-02-01\"%s}]}]}";
    assertThatThrownBy(() -> desk.sendTrips(trip.formatted("")))
        .hasMessageContaining("would be lost");
    desk.sendTrips(trip.formatted(", \"catches\": []"));
    assertThat(desk.trips().get("B").tows().get(0).catches()).isEmpty();
  }

  @Test
  void effortReplacesItsYearOnly() {
    desk.send("logbook.csv", "date,hours\n2020-06-01,8");
    assertThat(desk.effort()).extracting(row -> row.get("hours")).containsExactly("8", "70");
    desk.withdraw(new Withdrawal(List.of(), List.of(2020)));
    assertThat(desk.effort()).hasSize(1);
  }

  @Test
  void aWithdrawalCanBeRetriedButNotMisspelt() {
    Withdrawal withdrawal = new Withdrawal(List.of("A"), List.of());
    assertThat(desk.withdraw(withdrawal).version()).isEqualTo(2);
    assertThat(desk.withdraw(withdrawal).changed()).isFalse();
    assertThat(desk.trips()).containsOnlyKeys("B");
    assertThatThrownBy(() -> desk.withdraw(new Withdrawal(List.of("b"), List.of())))
        .hasMessageContaining("did you mean \"B\"");
  }

  @Test
  void revisionsCountOnPastARemoval() {
    assertThat(desk.removeStudy("s").studies()).isEmpty();
    desk.send("s.yaml", STUDY);
    assertThat(desk.changes())
        .endsWith(
            new Change.StudyRemoved("s"),
            new Change.StudyReplaced(new StudyRevision("s", 2, STUDY)));
  }

  @Test
  void anObserverMayResendAStudyButNotChangeOneNorWeakenConfidentiality() {
    desk.as("observer");
    assertThat(desk.send("s.yaml", STUDY).changed()).isFalse();
    assertThatThrownBy(() -> desk.send("s.yaml", STUDY + "title: x")).isInstanceOf(Rejection.class);
    assertThatThrownBy(() -> desk.send("fishery.yaml", "id: test\nminimum_vessels: 1"))
        .isInstanceOf(Rejection.class);
  }

  @Test
  void aRebuildRepeatsEverythingAsAResetWithNoNewVersion() {
    List<Change> loaded = desk.changes();
    long run = FIRST_RUN + 1;

    assertThat(desk.as("admin").rebuild().version()).isEqualTo(1);
    assertThat(desk.events().get(3).json())
        .as("the version's own notice")
        .isEqualTo(desk.events().get(1).json());
    assertThat(desk.changes().subList(4, 8)).isEqualTo(loaded);
    assertThat(desk.send("fleet-effort.csv", "year,hours\n2022,1").version()).isEqualTo(2);
    assertThat(desk.events().subList(2, 5))
        .extracting(Outgoing::position)
        .containsExactly(
            Position.whole(run), Position.whole(run), new Position(run + 1, 0, true, false));
  }

  @Test
  void aLargeSubmissionTravelsInParts() {
    StringBuilder tows = new StringBuilder("trip_id,tow_id,date,hours\n");
    StringBuilder effort = new StringBuilder("year,hours\n");
    for (int i = 0; i < 24_000; i++) {
      tows.append("T").append(i % 300).append(',').append(i).append(",2020-01-01,1\n");
      effort.append("2020,").append(i).append('\n');
    }
    desk.send("tows.csv", tows.toString(), "fleet-effort.csv", effort.toString());

    List<Outgoing> parts = desk.events().subList(2, desk.events().size() - 1);
    assertThat(parts).hasSizeGreaterThan(2).allMatch(part -> part.json().length < 800_000);
    for (int i = 0; i < parts.size(); i++) {
      assertThat(parts.get(i).position())
          .isEqualTo(new Position(FIRST_RUN + 1, i, i == parts.size() - 1, false));
    }
    assertThat(desk.tows()).hasSize(24_003);
    assertThat(desk.effort()).hasSize(24_001);
  }

  @Test
  void sideTablesReplaceTheirSurveyAndLayersAreChecked() {
    String header = "survey_id,transect_id,length\n";
    desk.send("transects.csv", header + "a,1,5\nb,1,6");
    desk.send("transects.csv", header + "a,1,5\nb,1,7");

    assertThat(desk.changes().stream().filter(Change.SideTableReplaced.class::isInstance))
        .extracting(change -> ((Change.SideTableReplaced) change).table().survey())
        .containsExactly("a", "b", "b");
    assertThat(desk.refusal("transects.csv", header + "a,1,-5", "depth.asc", "ncols x"))
        .contains("transects.csv line 2, length", "depth.asc");
  }

  @Test
  void theFolderOfAnyVersionLoadsIntoThatVersionsData() {
    desk.send(
        "fishery.yaml",
        "id: test\ntitle: \"A: \\\"b\\\" #c\"\ntypes: {zone: text}\nwest_positive: true",
        "tows.csv",
        "trip_id,tow_id,date,hours,lon,zone,note,unsampled\n=C,1,2020-03-01,1,90,NA,@SUM(A1),all\n=C,2,2020-03-01,1,91,1.50,''+x,cod;ling");
    Map<String, Trip> second = desk.trips();
    desk.withdraw(new Withdrawal(List.of("A", "=C"), List.of(2021)));
    TestFishery copy = new TestFishery();
    copy.send("folder.zip", desk.folder(2));

    assertThat(copy.trips()).isEqualTo(second).containsOnlyKeys("=C", "A", "B");
    assertThat(copy.effort()).hasSize(3);
    assertThat(desk.understood("folder.zip", desk.folder(2)))
        .contains("tows,'=C,1", ",-90,,'@SUM(A1),", ",''+x,");
  }

  @Test
  void aFisheryNeedsItsOwnFisheryYaml() {
    assertThatThrownBy(() -> new TestFishery().send("tows.csv", TOWS))
        .hasMessageContaining("Send its fishery.yaml");
    assertThat(desk.refusal("fishery.yaml", "title: x\nid: other"))
        .startsWith("fishery.yaml line 2, id: is other");
    assertThat(desk.refusal("fishery.yaml", "id: test\ncolums: {}"))
        .contains("did you mean \"columns\"");
  }
}
