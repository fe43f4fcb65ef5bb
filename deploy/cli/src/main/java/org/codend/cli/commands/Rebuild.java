package org.codend.cli.commands;

import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.codend.cli.client.Api;
import org.codend.cli.http.Http;
import org.codend.cli.http.Wire;
import org.codend.cli.terminal.Failure;
import org.codend.cli.terminal.Progress;
import org.codend.model.api.FisheryListing;
import org.codend.model.api.Receipt;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "rebuild",
    description = "Recompute fisheries from what ingest has stored, and wait for their results.")
public final class Rebuild extends ClientCommand {
  private static final Duration PATIENCE = Duration.ofHours(1);

  @Parameters(paramLabel = "FISHERY", description = "Every fishery unless some are named.")
  private List<String> named = List.of();

  @Mixin private WaitOptions waiting;

  /** Asks for every rebuild before waiting for any, so that a broken study holds up no other. */
  @Override
  void run(Api api, Progress progress) {
    List<Receipt> receipts = new ArrayList<>();
    for (String fishery : named.isEmpty() ? everyFishery(api) : named) {
      progress.say("Rebuilding " + fishery);
      HttpRequest.Builder request =
          api.request("/api/ingest/fisheries/" + Http.encode(fishery) + "/rebuild");
      receipts.add(
          Wire.read(
              api.send(request.timeout(PATIENCE).POST(BodyPublishers.noBody())), Receipt.class));
    }
    List<String> failures = new ArrayList<>();
    for (Receipt receipt : receipts) {
      try {
        waiting.await(receipt, api, progress);
      } catch (Failure failure) {
        failures.add(receipt.fishery() + ": " + failure.getMessage());
      }
    }
    if (!failures.isEmpty()) {
      throw new Failure(String.join("\n", failures));
    }
  }

  private static List<String> everyFishery(Api api) {
    return Stream.of(Wire.read(api.get("/api/ingest/fisheries"), FisheryListing[].class))
        .map(FisheryListing::id)
        .toList();
  }
}
