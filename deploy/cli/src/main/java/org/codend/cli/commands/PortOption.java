package org.codend.cli.commands;

import org.codend.cli.stack.Home;
import org.codend.cli.stack.Part;
import org.codend.cli.terminal.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that moves every port of the local stack. */
final class PortOption {
  private static final int LOWEST = 1024;
  private static final int HIGHEST = 65_500;

  @Option(
      names = "--port",
      paramLabel = "N",
      defaultValue = "${env:CODEND_PORT}",
      description =
          "The dashboard's port, remembered for next time; 8080 at first. The stack uses N to N+7.")
  private @Nullable Integer port;

  int of(Home home) {
    if (port == null) {
      return home.port(Part.REPORT);
    }
    if (port < LOWEST || port > HIGHEST) {
      throw new Failure("Choose a port from " + LOWEST + " to " + HIGHEST + ", not " + port + ".");
    }
    return port;
  }
}
