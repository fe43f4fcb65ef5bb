package org.codend.benchmarks.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.codend.benchmarks.data.DiscardProgramme;
import org.codend.benchmarks.data.Example;
import org.codend.benchmarks.measuring.Bench;
import org.codend.benchmarks.measuring.Measure;
import org.codend.benchmarks.measuring.Timings;
import org.codend.cli.client.Upload;
import org.codend.model.fishery.Trip;
import org.codend.model.text.Numbers;

/** One fishery gets a trip at a time for as long as another keeps the services busy. */
public final class Isolation {
  /** More than the estimator computes at once, so that they take turns. */
  private static final List<String> SLOW_STUDIES = List.of("slow-1", "slow-2", "slow-3");

  private final Bench bench;

  public Isolation(Bench bench) {
    this.bench = bench;
  }

  public List<Measure> measure() throws IOException {
    int copies = bench.size(20, 3);
    try (Dolphins dolphins = new Dolphins(bench);
        DiscardProgramme programme = DiscardProgramme.write(bench, 1)) {
      String discarding = dolphins.newId();
      Upload discards = Programme.upload(dolphins, programme, discarding);
      Example example = Example.read(programme.folder());
      List<Upload> moreDiscards = new ArrayList<>();
      for (Trip trip : Programme.spread(example, bench.size(20, 1))) {
        moreDiscards.add(dolphins.copyOf(example, trip.id(), "-new"));
      }
      String backfilled = dolphins.create(List.of());
      Upload history = Upload.of(dolphins.history(copies));
      String modelled = dolphins.newId();
      Upload models = slowModels(dolphins, modelled);
      return List.of(
          during(
              "backfill of " + Numbers.rounded((double) dolphins.tows(copies)) + " tows",
              dolphins,
              () -> dolphins.load(backfilled, history, List.of(Dolphins.STUDY))),
          during(
              "programme of 300 species",
              dolphins,
              () -> dolphins.load(discarding, discards, List.of(DiscardProgramme.STUDY))),
          during(
              "trips in that programme",
              dolphins,
              () ->
                  moreDiscards.forEach(
                      trip -> dolphins.load(discarding, trip, List.of(DiscardProgramme.STUDY)))),
          during(
              SLOW_STUDIES.size() + " slow models",
              dolphins,
              () -> dolphins.load(modelled, models, SLOW_STUDIES)));
    }
  }

  private Upload slowModels(Dolphins dolphins, String fishery) throws IOException {
    String study =
        Files.readString(bench.installation().root().resolve("benchmarks/slow-model.yaml"))
            .replaceFirst("replicates: \\d+", "replicates: " + bench.size(1000, 100));
    Map<String, String> studies = new TreeMap<>();
    SLOW_STUDIES.forEach(id -> studies.put(id, study.replace("id: slow", "id: " + id)));
    List<Path> files = new ArrayList<>(dolphins.describe(fishery, studies));
    Path example = bench.installation().example("northeast-cetaceans");
    Stream.of("tows.csv", "catches.csv", "fleet-effort.csv")
        .map(example::resolve)
        .forEach(files::add);
    return Upload.of(files);
  }

  private Measure during(String what, Dolphins dolphins, Runnable work) throws IOException {
    int quiet = bench.size(30, 2);
    try (Watcher watcher = new Watcher(dolphins.api(), dolphins.create(dolphins.history(1)))) {
      List<Double> latencies = new ArrayList<>();
      while (latencies.size() < quiet) {
        latencies.add(Traffic.single(dolphins, watcher, latencies.size()));
      }
      CompletableFuture<Void> other = CompletableFuture.runAsync(work);
      do {
        latencies.add(Traffic.single(dolphins, watcher, latencies.size()));
      } while (!other.isDone());
      other.join();
      Timings busy = new Timings(latencies.subList(quiet, latencies.size()));
      return new Measure(
          "One trip's latency during another fishery's "
              + what
              + " ("
              + busy.seconds().size()
              + " trips)",
          "median " + Timings.spell(busy.median()),
          "when quiet: median " + Timings.spell(new Timings(latencies.subList(0, quiet)).median()),
          "p95 "
              + Timings.spell(busy.p95())
              + ", longest "
              + Timings.spell(Collections.max(busy.seconds())),
          "p95 under 1 s",
          busy.p95() < 1,
          watcher.requireShows(dolphins.expected(1, latencies.size())));
    }
  }
}
