package org.codend.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.codend.cli.client.Api;
import org.codend.cli.client.FisheryFolder;
import org.codend.cli.terminal.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "load",
    description = "Create or update a fishery from its folder, and wait for its results.")
public final class Load extends ClientCommand {
  @Parameters(paramLabel = "DIR")
  private Path directory;

  @Option(names = "--dry-run", description = "Store nothing; print the rows as understood, as CSV.")
  private boolean dryRun;

  @Mixin private WaitOptions waiting;

  @Override
  void run(Api api, Progress progress) throws IOException {
    FisheryFolder folder = FisheryFolder.read(directory);
    String fishery = folder.id();
    folder
        .passedOver()
        .forEach(
            name -> progress.say("Passing over " + name + ", which is not a table, study or grid"));
    if (dryRun) {
      Submit.rehearse(api, fishery, folder.upload(), progress, out());
    } else {
      waiting.follow(Submit.send(api, fishery, folder.upload(), progress), api, progress);
    }
  }
}
