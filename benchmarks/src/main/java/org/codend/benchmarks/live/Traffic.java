package org.codend.benchmarks.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.codend.cli.client.Api;
import org.codend.cli.client.Upload;
import org.codend.model.api.Receipt;

/** Sends new trips. */
final class Traffic {
  static final int TRIPS_PER_SECOND = 5;
  private static final int MOST_IN_FLIGHT = 32;

  /** A trip's receipt, and the readings of {@link System#nanoTime} before and after it. */
  record Sent(long sentAt, long acceptedAt, Receipt receipt) {}

  private Traffic() {}

  static Sent send(Api api, String fishery, Upload trip, long sentAt) {
    try {
      Receipt receipt = api.submit(fishery, trip);
      return new Sent(sentAt, System.nanoTime(), receipt);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Sends to the fisheries in turn at a steady rate, however slowly they answer. A trip counts as
   * sent when it was due, so that a queue cannot hide a delay.
   *
   * @param first the number of each fishery's first trip
   */
  static List<Sent> steady(
      Dolphins dolphins, List<String> fisheries, int first, int each, Consumer<Sent> accepted)
      throws IOException {
    List<Upload> trips = new ArrayList<>();
    for (int number = first; number < first + each; number++) {
      trips.add(dolphins.newTrip(number));
    }
    ExecutorService senders = Executors.newFixedThreadPool(MOST_IN_FLIGHT);
    try {
      List<CompletableFuture<Sent>> sending = new ArrayList<>();
      long start = System.nanoTime();
      for (Upload trip : trips) {
        for (String fishery : fisheries) {
          long due = start + TimeUnit.SECONDS.toNanos(sending.size()) / TRIPS_PER_SECOND;
          while (due - System.nanoTime() > 0) {
            LockSupport.parkNanos(due - System.nanoTime());
          }
          sending.add(
              CompletableFuture.supplyAsync(
                  () -> {
                    Sent sent = send(dolphins.api(), fishery, trip, due);
                    accepted.accept(sent);
                    return sent;
                  },
                  senders));
        }
      }
      return sending.stream().map(CompletableFuture::join).toList();
    } finally {
      senders.shutdownNow();
    }
  }

  /** The latency of one trip, sent when the one before it has arrived. */
  static double single(Dolphins dolphins, Watcher watcher, int number) throws IOException {
    Upload trip = dolphins.newTrip(number);
    return watcher.latency(send(dolphins.api(), watcher.fishery(), trip, System.nanoTime()));
  }
}
