package org.codend.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.codend.cli.stack.Databases;
import org.codend.cli.stack.Part;
import org.codend.model.api.Receipt;
import org.codend.model.api.StudyEstimates;
import org.codend.model.events.Topic;
import org.codend.model.results.Estimate;
import org.codend.system.harness.Broker;
import org.codend.system.harness.Caller;
import org.codend.system.harness.LiveStream;
import org.codend.system.harness.SystemTest;
import org.codend.system.harness.TestFishery;
import org.codend.system.harness.TraceCollector;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Faults on the real stack. Whatever was acknowledged must end up counted exactly once. */
class RecoveryIT extends SystemTest {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final int FIRST_TRIPS = 4;
  private static final List<Part> DOWNSTREAM = List.of(Part.STRATA, Part.ESTIMATOR, Part.REPORT);
  private static final List<String> CONSUMED =
      List.of(
          Topic.SUBMISSIONS.name(),
          Topic.RECEIPTS.name(),
          Topic.STRATIFIED.name(),
          Topic.ESTIMATES.name());

  @AfterEach
  void mendTheStack() {
    Part.services().parallelStream().forEach(stack::stopReplica);
    stack.restore();
  }

  @Test
  void everyPartFailsWhileTripsStreamIn() {
    TestFishery fishery = stack.load(SmallFishery.files());
    TripSender sender = new TripSender(fishery, FIRST_TRIPS);
    try (sender) {
      try {
        for (Part service : Part.services()) {
          sender.awaitMore();
          stack.kill(service);
          stack.start(service);
        }
        assertCaughtUp(fishery, sender.awaitMore());

        stack.stop(Part.KAFKA);
        Receipt withoutKafka = sender.awaitMore();
        stack.start(Part.KAFKA);
        assertCaughtUp(fishery, withoutKafka);

        stack.kill(Part.POSTGRES);
        awaitUnready(Part.INGEST);
        stack.start(Part.POSTGRES);
        assertCaughtUp(fishery, sender.awaitMore());

        CONSUMED.forEach(topic -> assertThat(broker().repeat(topic, fishery.id())).isPositive());
        assertCaughtUp(fishery, sender.awaitMore());

        failOverToReplicas(fishery, sender);
      } finally {
        stack.restore();
      }
    }
    fishery.await(sender.lastReceipt());

    Map<String, String> atOnce = SmallFishery.files();
    atOnce.putAll(SmallFishery.trips(0, sender.trips()));
    StudyEstimates disturbed = fishery.estimates(SmallFishery.STUDY);
    assertThat(disturbed.estimates())
        .isEqualTo(stack.load(atOnce).estimates(SmallFishery.STUDY).estimates());
    assertThat(disturbed.provenance().dataVersion()).isEqualTo(1 + sender.trips() - FIRST_TRIPS);
    assertThat(deadLetters(fishery.id())).isEmpty();
  }

  @Test
  void undecodableEventsAreSetAsideAndTheRestGoOn() {
    TestFishery fishery = stack.load(SmallFishery.files());
    String stranger = stack.newFishery().id();
    for (String topic : CONSUMED) {
      var event = broker().read(topic, fishery.id()).get(0);
      broker().sendNonsense(topic, event.key());
      broker().sendTruncated(event, event.key().replace(fishery.id(), stranger));
    }
    assertCaughtUp(fishery, fishery.send(SmallFishery.trips(FIRST_TRIPS, FIRST_TRIPS + 1)));

    for (String key : List.of(fishery.id(), stranger)) {
      List<String> letters =
          await()
              .atMost(PATIENCE)
              .until(() -> deadLetters(key), found -> found.size() == CONSUMED.size());
      stack
          .codend(
              Stream.concat(Stream.of("dead-letters", "discard"), letters.stream())
                  .toArray(String[]::new))
          .succeeded();
      assertThat(deadLetters(key)).isEmpty();
    }
  }

  @Test
  void aDeadLetterHoldsItsFisheryBackUntilReplayed() throws SQLException {
    TestFishery fishery = stack.load(SmallFishery.files());
    Receipt held;
    List<String> letters;
    inStrata(
        "alter table outbox add constraint fault check (event_key not like '"
            + fishery.id()
            + "%') not valid");
    try {
      fishery.send(SmallFishery.trips(FIRST_TRIPS, FIRST_TRIPS + 1));
      held = fishery.send(SmallFishery.trips(FIRST_TRIPS + 1, FIRST_TRIPS + 2));
      letters =
          await()
              .atMost(PATIENCE)
              .pollInterval(Duration.ofSeconds(3))
              .until(() -> deadLetters(fishery.id()), found -> !found.isEmpty());
    } finally {
      inStrata("alter table outbox drop constraint fault");
    }
    assertThat(fishery.estimates(SmallFishery.STUDY).provenance().dataVersion()).isEqualTo(1);

    stack.codend("dead-letters", "replay", letters.get(0)).succeeded();
    assertCaughtUp(fishery, held);
  }

  @Test
  void everythingDownstreamIsRebuiltFromIngestAlone() throws IOException {
    TestFishery fishery = stack.load(SmallFishery.files());
    fishery.submit(SmallFishery.trips(FIRST_TRIPS, 9));
    fishery.withdraw("T8");
    StudyEstimates before = fishery.estimates(SmallFishery.STUDY);

    DOWNSTREAM.parallelStream().forEach(stack::kill);
    broker().expireEverything();
    for (Part service : DOWNSTREAM) {
      new Databases(stack.home()).drop(service);
    }
    stack.restore();
    assertThat(stack.codend("estimates", fishery.id(), SmallFishery.STUDY).status()).isEqualTo(1);
    stack.codend("rebuild", fishery.id()).succeeded();

    assertThat(fishery.estimates(SmallFishery.STUDY)).isEqualTo(before);
    fishery.submit(SmallFishery.trips(8, 10));
    assertThat(SmallFishery.total(fishery)).isCloseTo(SmallFishery.expectedTotal(10), within(1e-9));
  }

  /** Runs two of every service, then kills the first of each. The second ones have tracing on. */
  private void failOverToReplicas(TestFishery fishery, TripSender sender) {
    try (TraceCollector collector = new TraceCollector()) {
      Map<Part, URI> replicas = stack.startReplicas(Part.services(), collector.settings());
      TestFishery atReplica = fishery.as(fishery.caller().at(replicas.get(Part.REPORT)));
      try (LiveStream live = atReplica.stream()) {
        assertCaughtUp(fishery, sender.awaitMore());
        sender.redirect(replicas.get(Part.INGEST));
        Part.services().forEach(stack::kill);
        Receipt afterwards = sender.awaitMore();
        live.result(SmallFishery.STUDY, afterwards.version());
        assertCaughtUp(atReplica, afterwards);
      }
      assertOneTraceFromUploadToReport(fishery, collector);
    }
  }

  private static void assertOneTraceFromUploadToReport(
      TestFishery fishery, TraceCollector collector) {
    var results = broker().read(Topic.ESTIMATES.name(), fishery.id());
    var header = results.get(results.size() - 1).headers().lastHeader("traceparent");
    assertThat(header).as("the trace of the newest result").isNotNull();
    String trace = new String(header.value(), StandardCharsets.UTF_8).split("-", -1)[1];

    for (String span :
        List.of(
            "POST /api/ingest",
            "apply codend.submissions",
            "apply codend.stratified",
            "apply codend.estimates")) {
      await(span).atMost(Duration.ofSeconds(30)).until(() -> collector.hasSpan(trace, span));
    }
  }

  /** Each version adds one trip, so the version says what the total has to be. */
  private static void assertCaughtUp(TestFishery fishery, Receipt receipt) {
    fishery.await(receipt);
    StudyEstimates now = fishery.estimates(SmallFishery.STUDY);
    int trips = FIRST_TRIPS + (int) now.provenance().dataVersion() - 1;
    Estimate total = TestFishery.find(now.estimates(), "base", "Seals", "2020", Estimate.BYCATCH);

    assertThat(now.provenance().dataVersion()).isGreaterThanOrEqualTo(receipt.version());
    assertThat(total.estimate()).isCloseTo(SmallFishery.expectedTotal(trips), within(1e-9));
  }

  private static void awaitUnready(Part service) {
    Caller probe = stack.anonymous().at(stack.address(service));
    await().atMost(PATIENCE).until(() -> probe.get("/q/health/ready").status() == 503);
  }

  /** The names under which the command line lists the fishery's dead letters. */
  private static List<String> deadLetters(String fishery) {
    return stack
        .codend("dead-letters")
        .succeeded()
        .lines()
        .filter(line -> line.contains(fishery))
        .map(line -> line.substring(0, line.indexOf(' ')))
        .toList();
  }

  private static void inStrata(String sql) throws SQLException {
    String url = "jdbc:" + stack.home().databaseAddress("strata");
    try (Connection connection =
            DriverManager.getConnection(url, "strata", stack.home().databasePassword(Part.STRATA));
        Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }

  private static Broker broker() {
    return new Broker(stack.home());
  }
}
