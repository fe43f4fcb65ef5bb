package org.codend.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.codend.cli.stack.Part;
import org.codend.model.Json;
import org.codend.model.api.Receipt;
import org.codend.model.events.Topic;
import org.codend.model.results.StudyResult;
import org.codend.system.harness.Broker;
import org.codend.system.harness.SecondStackTest;
import org.codend.system.harness.SystemTest;
import org.codend.system.harness.TestFishery;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;

/**
 * A large result travels as a patch, and then whole. The synthetic fishery has 100 areas, each
 * fished for 60 hours. In each, three trips of two hours caught one of that area's own species.
 */
@Order(SecondStackTest.ORDER - 3)
class PatchesIT extends SystemTest {
  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final String STUDY =
      "id: s\neffort: {observed: {column: hours}, fleet: {column: hours}}\nstrata: {area: {}}\n";
  private static final String TOWS = "trip_id,tow_id,vessel_id,date,area,hours\n";
  private static final String CATCHES = "trip_id,tow_id,species,count\n";

  @Test
  void patchedResultsAreThoseOfAFreshLoadForEveryReader() {
    TestFishery fishery = stack.load(files());
    fishery.submit(trip("new", 5));
    makeWholeDueIn("1 hour", fishery);
    assertThat(total(fishery)).isCloseTo((3 + 5) / 8.0 * 60, within(1e-9));
    // Area 1 is left with two vessels, and so is withheld from viewers.
    fishery.withdraw("t1");
    fishery.publish("s", 3, "From a patch");

    assertThat(patchedVersions(fishery)).containsExactly("2", "3");
    Map<String, String> atOnce = files();
    atOnce.computeIfPresent(
        "tows.csv", (_, tows) -> without("t1", tows) + "new,1,v9,2020-06-01,a0,2\n");
    atOnce.computeIfPresent("catches.csv", (_, rows) -> without("t1", rows) + "new,1,fish 0,5\n");
    TestFishery fresh = stack.load(atOnce);
    for (String role : List.of("analyst", "viewer")) {
      String expected = figures(fresh, role, "/result");
      assertThat(figures(fishery, role, "/result")).isEqualTo(expected);
      assertThat(figures(fishery, role, "/versions/3/result")).isEqualTo(expected);
    }
    assertThat(figures(fishery, "viewer", "/result")).contains("too few vessels");

    makeWholeDueIn("-1 minute", fishery);
    await().atMost(PATIENCE).until(() -> patchedVersions(fishery).equals(List.of("2")));
    assertThat(lastWhole(fishery).estimates()).isEqualTo(fresh.estimates("s").estimates());

    fishery.submit(trip("newer", 2));
    assertThat(patchedVersions(fishery)).containsExactly("2", "4");
    assertThat(total(fishery)).isCloseTo((3 + 5 + 2) / 10.0 * 60, within(1e-9));
  }

  @Test
  void aPatchThatOvertakesItsBaseWaitsForIt() {
    TestFishery fishery = stack.load(files());
    Receipt receipt;
    stack
        .database(Part.REPORT)
        .execute(
            "alter table inbox add constraint fault check (topic <> 'codend.estimates' or event_key <> '%s/s') not valid"
                .formatted(fishery.id()));
    try {
      fishery.send(Map.of("studies/s.yaml", STUDY + "title: Edited, and so sent whole\n"));
      await().atMost(PATIENCE).until(() -> isEditComputed(fishery));
      receipt = fishery.send(trip("new", 5));
      await()
          .atMost(PATIENCE)
          .during(Duration.ofSeconds(4))
          .until(() ->
              !report(
                      "select 1 from inbox where topic = 'codend.patches' and event_key = '%s/s' and failure is null",
                      fishery)
                  .isEmpty());
    } finally {
      stack.database(Part.REPORT).execute("alter table inbox drop constraint fault");
    }
    fishery.await(receipt);

    assertThat(patchedVersions(fishery)).containsExactly("3");
    assertThat(total(fishery)).isCloseTo((3 + 5) / 8.0 * 60, within(1e-9));
  }

  @Test
  void patchesOutlastARestartOfEitherService() {
    TestFishery fishery = stack.load(files());
    fishery.submit(trip("new", 5));
    makeWholeDueIn("1 hour", fishery);
    stack.kill(Part.ESTIMATOR);
    stack.kill(Part.REPORT);
    stack.start(Part.REPORT);

    assertThat(patchedVersions(fishery)).containsExactly("2");
    assertThat(total(fishery)).isCloseTo((3 + 5) / 8.0 * 60, within(1e-9));

    makeWholeDueIn("-1 minute", fishery);
    stack.start(Part.ESTIMATOR);
    await().atMost(PATIENCE).until(() -> patchedVersions(fishery).isEmpty());
    assertThat(lastWhole(fishery).estimates()).isEqualTo(fishery.estimates("s").estimates());
  }

  private static Map<String, String> files() {
    return new HashMap<>(
        Map.of(
            "studies/s.yaml",
            STUDY,
            "tows.csv",
            TOWS + lines(300, n -> "t%d,1,v%d,2020-06-01,a%d,2".formatted(n, n / 100, n % 100)),
            "catches.csv",
            CATCHES + lines(300, n -> "t%d,1,fish %d,1".formatted(n, n % 100)),
            "fleet-effort.csv",
            "year,area,hours\n" + lines(100, area -> "2020,a" + area + ",60")));
  }

  private static Map<String, String> trip(String id, int caught) {
    return Map.of(
        "tows.csv",
        TOWS + id + ",1,v9,2020-06-01,a0,2\n",
        "catches.csv",
        CATCHES + id + ",1,fish 0," + caught + "\n");
  }

  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
  }

  private static String without(String trip, String rows) {
    return rows.replaceAll("(?m)^" + trip + ",.*\n", "");
  }

  private static Double total(TestFishery fishery) {
    return fishery.bycatch("s", "base", "fish 0", "2020").estimate();
  }

  /** A result from its estimates on, which leaves out the fishery's id and the provenance. */
  private String figures(TestFishery fishery, String role, String route) {
    String json =
        stack.asMemberOf(fishery.id(), role).get(fishery.path("s") + route).orFail().text();
    return json.substring(json.indexOf("\"estimates\""));
  }

  private List<String> patchedVersions(TestFishery fishery) {
    return report(
        "select data_version from result where fishery = '%s' and base is not null order by 1",
        fishery);
  }

  private List<String> report(String sql, TestFishery fishery) {
    return stack.database(Part.REPORT).column(sql.formatted(fishery.id()));
  }

  private boolean isEditComputed(TestFishery fishery) {
    return !stack
        .database(Part.ESTIMATOR)
        .column(
            "select 1 from study where study_key = '%s/s' and revision = 2 and computed_run = run"
                .formatted(fishery.id()))
        .isEmpty();
  }

  private void makeWholeDueIn(String time, TestFishery fishery) {
    stack
        .database(Part.ESTIMATOR)
        .execute(
            "update study set whole_due = now() + interval '%s' where study_key = '%s/s' and whole_due is not null"
                .formatted(time, fishery.id()));
  }

  /** As a program that reads only codend.estimates would have it. */
  private StudyResult lastWhole(TestFishery fishery) {
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    for (ConsumerRecord<String, byte[]> record :
        new Broker(stack.home()).read(Topic.ESTIMATES.name(), fishery.id() + "/")) {
      if (record.headers().lastHeader("codend-fragment").value()[0] == '0') {
        json.reset();
      }
      json.writeBytes(record.value());
    }
    return Json.read(json.toByteArray(), StudyResult.class);
  }
}
