package org.codend.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.codend.cli.stack.Backups;
import org.codend.cli.stack.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "restore",
    description = "Make a local stack from a backup, in a home with no data.")
public final class Restore extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "What backup saved.")
  private Path file;

  @Override
  void run(Site site) throws IOException {
    new Backups(site).restore(file);
    site.progress().say("Restored to " + site.home().folder() + ". Start it with `codend up`");
  }
}
