package org.codend.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.codend.cli.stack.Backups;
import org.codend.cli.stack.Site;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "backup",
    description = "Copy the stopped local stack's data and secrets to one file.")
public final class Backup extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "A new .tar.gz.")
  private Path file;

  @Override
  void run(Site site) throws IOException {
    new Backups(site).save(file);
    site.progress().say("Saved " + file + ". It holds confidential data and the stack's passwords");
  }
}
