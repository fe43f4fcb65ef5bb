package org.codend.benchmarks.live;

import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.codend.benchmarks.measuring.Timings;
import org.codend.cli.http.Reply;
import org.codend.model.api.Receipt;

/** A reader who always wants the report that includes the newest trip, one request at a time. */
final class ReportReader implements AutoCloseable {
  private final Dolphins dolphins;
  private final String format;
  private final Arrivals arrivals = new Arrivals();
  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private final NavigableMap<Long, Receipt> accepted = new ConcurrentSkipListMap<>();
  private long read;

  ReportReader(Dolphins dolphins, String format) {
    this.dolphins = dolphins;
    this.format = format;
  }

  void want(Traffic.Sent trip) {
    accepted.put(trip.receipt().version(), trip.receipt());
    thread.execute(this::readNewest);
  }

  /** The seconds from sending a trip until a report that includes it had been downloaded. */
  double latency(Traffic.Sent trip) {
    return Timings.between(trip.sentAt(), arrivals.of(trip.receipt().version()));
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }

  private void readNewest() {
    Receipt newest = accepted.lastEntry().getValue();
    if (newest.version() <= read) {
      return;
    }
    try {
      Reply report = dolphins.await(newest, Dolphins.STUDY, "report?format=" + format);
      long now = System.nanoTime();
      read = Long.parseLong(report.header("Codend-Data-Version"));
      if (read < newest.version()) {
        throw new IllegalStateException("Asked for version " + newest.version() + ", got " + read);
      }
      arrivals.saw(read, now);
    } catch (RuntimeException e) {
      arrivals.fail(e);
    }
  }
}
