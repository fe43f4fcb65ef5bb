package org.codend.benchmarks.live;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.codend.benchmarks.computing.DiscardTotals;
import org.codend.benchmarks.data.DiscardProgramme;
import org.codend.benchmarks.data.Example;
import org.codend.benchmarks.measuring.Bench;
import org.codend.benchmarks.measuring.Measure;
import org.codend.benchmarks.measuring.Timings;
import org.codend.cli.client.Upload;
import org.codend.model.fishery.Trip;
import org.codend.model.results.Estimate;
import org.codend.model.text.Numbers;

/** The 300-species programme through the services: all at once, and then a trip at a time. */
public record Programme(Bench bench) {
  private record Loaded(String fishery, long tows, double seconds, String checked) {
    String work() {
      return "Discards: 300 species on "
          + Numbers.rounded((double) tows)
          + " tows, from files to current estimates";
    }
  }

  public List<Measure> measure() throws IOException {
    try (Dolphins stack = new Dolphins(bench);
        DiscardProgramme programme = DiscardProgramme.write(bench, 1)) {
      Loaded loaded = load(stack, programme);
      String time = Timings.spell(loaded.seconds());
      return List.of(
          new Measure(
              loaded.work(), time, "", time, "under 60 s", loaded.seconds() < 60, loaded.checked()),
          oneMoreTrip(stack, programme, loaded.fishery()));
    }
  }

  /** Ten times the trips need more than the default heap, which benchmarks/run gives. */
  public List<Measure> tenfold() throws IOException {
    try (Dolphins stack = new Dolphins(bench);
        DiscardProgramme usual = DiscardProgramme.write(bench, 1);
        DiscardProgramme larger = DiscardProgramme.write(bench, 10)) {
      double once = load(stack, usual).seconds();
      Loaded loaded = load(stack, larger);
      return List.of(
          Measure.atMost(
              loaded.work(), loaded.seconds(), "a tenth of them", once, 12, loaded.checked()));
    }
  }

  static Upload upload(Dolphins stack, DiscardProgramme programme, String fishery)
      throws IOException {
    List<Path> files =
        new ArrayList<>(stack.describe(fishery, Map.of(DiscardProgramme.STUDY, programme.study())));
    files.addAll(programme.files());
    return Upload.of(files);
  }

  private Loaded load(Dolphins stack, DiscardProgramme programme) throws IOException {
    String fishery = stack.newId();
    Upload files = upload(stack, programme, fishery);
    long start = System.nanoTime();
    stack.load(fishery, files, List.of(DiscardProgramme.STUDY));
    double seconds = Timings.since(start);
    List<Estimate> estimates = stack.api().estimates(fishery, DiscardProgramme.STUDY).estimates();
    return new Loaded(
        fishery, programme.tows(), seconds, DiscardTotals.check(bench, programme, estimates));
  }

  /** There are enough trips for a whole result to follow their patches meanwhile. */
  private Measure oneMoreTrip(Dolphins stack, DiscardProgramme programme, String fishery)
      throws IOException {
    Example example = Example.read(programme.folder());
    List<Trip> trips = new ArrayList<>(example.observed());
    List<Double> latencies = new ArrayList<>();
    try (Watcher watcher = new Watcher(stack.api(), fishery)) {
      for (Trip copied : spread(example, bench.size(80, 1))) {
        Upload trip = stack.copyOf(example, copied.id(), "-new");
        trips.add(new Trip(copied.id() + "-new", copied.fields(), copied.tows()));
        latencies.add(watcher.latency(Traffic.send(stack.api(), fishery, trip, System.nanoTime())));
      }
      return Measure.within(
          "One more trip in it, to a live client",
          new Timings(latencies),
          2,
          watcher.requireShows(Example.estimate(example.stratify(programme.study(), trips))));
    }
  }

  /** Trips from all over the programme, so that each touches another stratum. */
  static List<Trip> spread(Example example, int count) {
    List<Trip> all = example.observed();
    return IntStream.range(0, count)
        .mapToObj(number -> all.get(all.size() / count * number))
        .toList();
  }
}
