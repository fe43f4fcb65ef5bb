package org.codend.ingest.submitting;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.codend.ingest.storage.FisheryWriter;
import org.codend.ingest.storage.Item;
import org.codend.ingest.storage.JsonLists;
import org.codend.ingest.storage.Kind;
import org.codend.ingest.storage.TowCatches;
import org.codend.model.Json;
import org.codend.model.events.Change;
import org.codend.model.events.Position;
import org.codend.model.events.SubmissionNotice;
import org.codend.model.events.SubmissionPart;
import org.codend.model.events.Topic;
import org.codend.model.fishery.CatchRecord;
import org.codend.model.fishery.WaitingCatches;
import org.codend.service.messaging.Outgoing;

/**
 * Sends the events of one submission or rebuild, in parts that fill most of a Kafka record. Each
 * {@link SubmissionPart} is joined from JSON that is already written, since a backfill has a great
 * deal.
 */
final class Run {
  private static final int PART_BYTES = 750_000;

  private final FisheryWriter writer;
  private final SubmissionNotice notice;
  private final long number;
  private final boolean reset;
  private final List<byte[]> changes = new ArrayList<>();
  private final List<byte[]> trips = new ArrayList<>();
  private final List<byte[]> waiting = new ArrayList<>();
  private int part;
  private int bytes;

  Run(FisheryWriter writer, SubmissionNotice notice, long number, boolean reset) {
    this.writer = writer;
    this.notice = notice;
    this.number = number;
    this.reset = reset;
    if (reset) {
      removePastStudies();
    }
  }

  /**
   * A reset lets strata pass over earlier runs, and a strata that has lost a study could not tell
   * the estimator of its removal.
   */
  private void removePastStudies() {
    writer.pastStudies().stream()
        .filter(study -> !notice.studies().contains(study))
        .forEach(study -> add(new Change.StudyRemoved(study)));
  }

  /** A number from the clock is past every consumer's position, whatever this database has lost. */
  static long pastAll(FisheryWriter writer, Instant now) {
    return Math.max(writer.run() + 1, now.toEpochMilli());
  }

  void add(Item item) {
    if (item.kind() == Kind.WAITING_CATCHES) {
      List<CatchRecord> records = new ArrayList<>();
      item.read(TowCatches.class).tows().values().forEach(records::addAll);
      add(Json.bytes(new WaitingCatches(item.name(), records)), waiting);
    } else if (item.kind().isPublished()) {
      add(item.json(), item.kind() == Kind.TRIP ? trips : changes);
    }
  }

  void add(Change change) {
    add(Json.bytes(change), changes);
  }

  private void add(byte[] json, List<byte[]> to) {
    if (bytes > 0 && bytes + json.length > PART_BYTES) {
      send(false);
    }
    to.add(json);
    bytes += json.length;
  }

  /** Sends the last part and the notice. */
  void close() {
    send(true);
    SubmissionNotice sent =
        new SubmissionNotice(
            notice.submission(),
            notice.studies(),
            notice.lifecycle(),
            reset ? writer.earlierPurge().orElse(null) : null);
    writer.send(
        Outgoing.of(Topic.RECEIPTS, writer.fishery(), new Position(number, 0, true, reset), sent));
  }

  private void send(boolean last) {
    if (!trips.isEmpty()) {
      changes.add(JsonLists.filled(new Change.TripsReplaced(List.of()), trips));
    }
    if (!waiting.isEmpty()) {
      changes.add(JsonLists.filled(new Change.WaitingReplaced(List.of()), waiting));
    }
    writer.send(
        new Outgoing(
            Topic.SUBMISSIONS.name(),
            writer.fishery(),
            new Position(number, part++, last, reset),
            JsonLists.filled(new SubmissionPart(notice.submission(), List.of()), changes)));
    changes.clear();
    trips.clear();
    waiting.clear();
    bytes = 0;
  }
}
