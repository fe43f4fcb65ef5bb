package org.codend.cli.commands;

import org.codend.cli.client.Api;
import org.codend.cli.terminal.EstimatesText;
import org.codend.cli.terminal.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "estimates", description = "Print a study's current estimates.")
public final class Estimates extends StudyCommand {
  enum Format {
    TABLE,
    CSV,
    JSON
  }

  @Option(
      names = "--format",
      paramLabel = "table|csv|json",
      description = "A table unless given; the others keep every digit.")
  private Format format = Format.TABLE;

  @Override
  void run(Api api, Progress progress) {
    out()
        .print(
            switch (format) {
              case TABLE -> new EstimatesText(api.estimates(fishery, study)).all();
              case CSV -> api.result(fishery, study, "estimates?format=csv").text();
              case JSON -> api.result(fishery, study, "estimates").text() + "\n";
            });
  }
}
