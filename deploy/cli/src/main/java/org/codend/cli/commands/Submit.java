package org.codend.cli.commands;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.codend.cli.client.Api;
import org.codend.cli.client.Upload;
import org.codend.cli.terminal.Progress;
import org.codend.model.api.Receipt;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "submit",
    description = "Send trips, corrections, fleet effort or studies, and wait for the results.")
public final class Submit extends ClientCommand {
  @Parameters(index = "0", paramLabel = "FISHERY")
  private String fishery;

  @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE")
  private List<Path> files;

  @Option(names = "--dry-run", description = "Store nothing; print the rows as understood, as CSV.")
  private boolean dryRun;

  @Mixin private WaitOptions waiting;

  @Override
  void run(Api api, Progress progress) throws IOException {
    Upload upload = Upload.of(files);
    if (dryRun) {
      rehearse(api, fishery, upload, progress, out());
    } else {
      waiting.follow(send(api, fishery, upload, progress), api, progress);
    }
  }

  static Receipt send(Api api, String fishery, Upload upload, Progress progress)
      throws IOException {
    int count = upload.files().size();
    progress.say("Sending " + count + (count == 1 ? " file" : " files") + " to " + api.address());
    return api.submit(fishery, upload);
  }

  static void rehearse(Api api, String fishery, Upload upload, Progress progress, PrintWriter out)
      throws IOException {
    WaitOptions.describe(api.check(fishery, upload), progress);
    out.print(api.rowsAsUnderstood(fishery, upload));
    progress.say("This was a dry run: nothing is stored");
  }
}
