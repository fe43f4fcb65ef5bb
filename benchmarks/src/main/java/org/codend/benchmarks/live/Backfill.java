package org.codend.benchmarks.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.codend.benchmarks.measuring.Agreement;
import org.codend.benchmarks.measuring.Bench;
import org.codend.benchmarks.measuring.Measure;
import org.codend.benchmarks.measuring.Timings;
import org.codend.cli.client.Api;
import org.codend.cli.client.Upload;
import org.codend.model.Json;
import org.codend.model.results.Estimate;
import org.codend.model.strata.Tally;
import org.codend.model.text.Numbers;

/**
 * Years of trips sent at once: copies of the dolphin history, which leave its estimates as they
 * are.
 */
public final class Backfill {
  /** Time per tow may grow by this much over a tenfold backfill, and still count as linear. */
  private static final double LINEAR = 1.2;

  private record Loaded(long tows, double seconds, double copySeconds, String checked) {
    Measure measure() {
      return Measure.atMost(
          "Backfill of " + Numbers.rounded((double) tows) + " tows, until estimates are current",
          seconds,
          "PostgreSQL `COPY`",
          copySeconds,
          30,
          checked);
    }
  }

  /** The part of a result that counts its tows. */
  private record Counted(List<Frame> frames) {
    record Frame(List<Tally> tallies) {}
  }

  private final Bench bench;

  public Backfill(Bench bench) {
    this.bench = bench;
  }

  public List<Measure> againstCopy() throws IOException {
    try (Dolphins dolphins = new Dolphins(bench)) {
      load(dolphins, bench.size(2, 1));
      Loaded small = load(dolphins, bench.size(4, 1));
      Loaded large = load(dolphins, bench.size(40, 3));
      return List.of(
          small.measure(),
          large.measure(),
          Measure.atMost(
              "Time per 100,000 tows in the larger backfill",
              1e5 * large.seconds() / large.tows(),
              "in the smaller",
              1e5 * small.seconds() / small.tows(),
              LINEAR,
              ""));
    }
  }

  /** One fishery gets a trip at a time for as long as another's backfill lasts. */
  public List<Measure> besideLiveFishery() throws IOException {
    int copies = bench.size(20, 3);
    int quiet = bench.size(30, 2);
    try (Dolphins dolphins = new Dolphins(bench);
        Watcher watcher = new Watcher(dolphins.api(), dolphins.create(dolphins.history(1)))) {
      String other = dolphins.create(List.of());
      Upload history = Upload.of(dolphins.history(copies));
      List<Double> latencies = new ArrayList<>();
      while (latencies.size() < quiet) {
        latencies.add(Traffic.single(dolphins, watcher, latencies.size()));
      }
      CompletableFuture<Void> backfill =
          CompletableFuture.runAsync(() -> send(dolphins, other, history));
      do {
        latencies.add(Traffic.single(dolphins, watcher, latencies.size()));
      } while (!backfill.isDone());
      backfill.join();
      Timings busy = new Timings(latencies.subList(quiet, latencies.size()));
      return List.of(
          new Measure(
              "One trip's latency during another fishery's backfill of "
                  + Numbers.rounded((double) dolphins.tows(copies))
                  + " tows ("
                  + busy.seconds().size()
                  + " trips)",
              "median " + Timings.spell(busy.median()),
              "with no backfill: median "
                  + Timings.spell(new Timings(latencies.subList(0, quiet)).median()),
              "p95 "
                  + Timings.spell(busy.p95())
                  + ", longest "
                  + Timings.spell(Collections.max(busy.seconds())),
              "p95 under 1 s",
              busy.p95() < 1,
              watcher.requireShows(dolphins.expected(1, latencies.size()))));
    }
  }

  private static void send(Dolphins dolphins, String fishery, Upload history) {
    dolphins.await(
        Traffic.send(dolphins.api(), fishery, history, System.nanoTime()).receipt(),
        "estimates?format=csv");
  }

  private static Loaded load(Dolphins dolphins, int copies) throws IOException {
    List<Path> files = dolphins.history(copies);
    PostgresCopy copy = PostgresCopy.of(dolphins.home(), files);
    String fishery = dolphins.create(List.of());
    long start = System.nanoTime();
    send(dolphins, fishery, Upload.of(files));
    double seconds = Timings.since(start);
    long tows = towsCounted(dolphins.api(), fishery);
    if (tows != copy.tows()) {
      throw new IllegalStateException(
          "Codend accounts for " + tows + " tows, and COPY for " + copy.tows());
    }
    Agreement agreement =
        new Agreement(
            dolphins.api().estimates(fishery, Dolphins.STUDY).estimates(),
            dolphins.expected(1, 0).estimates());
    return new Loaded(
        tows,
        seconds,
        copy.seconds(),
        "as many tows as `COPY` read; against one copy's, "
            + agreement.require("estimates", Estimate::estimate, Agreement.EXACT));
  }

  private static long towsCounted(Api api, String fishery) {
    return Json.read(api.result(fishery, Dolphins.STUDY, "result").body(), Counted.class)
        .frames()
        .get(0)
        .tallies()
        .stream()
        .filter(tally -> tally.subject() == Tally.Subject.TOWS && tally.fate() != Tally.Fate.NOTED)
        .mapToLong(Tally::rows)
        .sum();
  }
}
