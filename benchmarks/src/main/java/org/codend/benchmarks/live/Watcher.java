package org.codend.benchmarks.live;

import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.codend.benchmarks.measuring.Agreement;
import org.codend.benchmarks.measuring.Timings;
import org.codend.cli.client.Api;
import org.codend.model.Json;
import org.codend.model.results.Estimate;
import org.codend.model.results.Provenance;
import org.codend.model.results.StudyResult;

/** A live client: it follows a fishery's server-sent events, as the dashboard does. */
final class Watcher implements AutoCloseable {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private record Result(Provenance provenance, List<Estimate> headline) {}

  private final String fishery;
  private final Arrivals arrivals = new Arrivals();
  private final Stream<String> lines;
  private String event = "";
  private volatile List<Estimate> headline = List.of();

  /** Connects, and waits for the fishery's present result. */
  Watcher(Api api, String fishery) {
    this.fishery = fishery;
    HttpRequest request =
        api.request("/api/report/fisheries/" + fishery + "/stream")
            .header("Accept", "text/event-stream")
            .build();
    HttpResponse<Stream<String>> response =
        CLIENT.sendAsync(request, HttpResponse.BodyHandlers.ofLines()).join();
    if (response.statusCode() != 200) {
      throw new IllegalStateException("The stream answered " + response.statusCode());
    }
    lines = response.body();
    Thread reader = new Thread(this::read, "watcher");
    reader.setDaemon(true);
    reader.start();
    arrivals.of(0);
  }

  String fishery() {
    return fishery;
  }

  /** The seconds from sending a trip until this client had estimates that include it. */
  double latency(Traffic.Sent trip) {
    return Timings.between(trip.sentAt(), arrivals.of(trip.receipt().version()));
  }

  /** Requires the last estimates received to be those of a result, intervals included. */
  String requireShows(StudyResult expected) {
    Set<String> quantities = headline.stream().map(Estimate::quantity).collect(Collectors.toSet());
    List<Estimate> wanted =
        Agreement.inPeriod(expected.estimates(), expected.headlinePeriod()).stream()
            .filter(one -> quantities.contains(one.quantity()))
            .toList();
    Agreement agreement = new Agreement(headline, wanted);
    agreement.require("upper limits", Estimate::upper, Agreement.EXACT);
    return agreement.require("streamed estimates", Estimate::estimate, Agreement.EXACT)
        + " to the engine's alone, with their limits";
  }

  @Override
  public void close() {
    lines.close();
  }

  private void read() {
    try {
      lines.forEach(this::line);
      arrivals.fail(new IllegalStateException("The server closed the stream."));
    } catch (RuntimeException e) {
      arrivals.fail(e);
    }
  }

  private void line(String line) {
    if (line.startsWith("event:")) {
      event = line.substring("event:".length()).strip();
    } else if (line.isEmpty()) {
      event = "";
    } else if (line.startsWith("data:") && event.equals("result")) {
      long now = System.nanoTime();
      Result result = Json.read(line.substring("data:".length()), Result.class);
      headline = result.headline();
      arrivals.saw(result.provenance().dataVersion(), now);
    }
  }
}
