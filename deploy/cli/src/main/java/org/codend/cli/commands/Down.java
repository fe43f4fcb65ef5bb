package org.codend.cli.commands;

import java.io.IOException;
import java.util.List;
import org.codend.cli.stack.Part;
import org.codend.cli.stack.Site;
import org.codend.cli.stack.Stack;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "down", description = "Stop the local stack and keep its data.")
public final class Down extends Subcommand {
  @Parameters(paramLabel = "PART", description = "Only these: ${COMPLETION-CANDIDATES}.")
  private List<Part> parts = List.of();

  @Override
  void run(Site site) throws IOException {
    if (!site.home().exists()) {
      site.progress().say("There is no local stack in " + site.home().folder());
      return;
    }
    site.progress().say("Stopping");
    new Stack(site).down(parts.isEmpty() ? Stack.EVERYTHING : parts);
    site.progress().say("Stopped. The data is kept in " + site.home().folder());
  }
}
