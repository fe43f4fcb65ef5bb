package org.codend.cli.commands;

import java.io.IOException;
import org.codend.cli.signin.Deployments;
import org.codend.cli.stack.Home;
import org.codend.cli.stack.Site;
import org.codend.cli.terminal.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "token", description = "Print a bearer token, for curl or R.")
public final class Token extends Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "ROLE",
      description =
          "A sample user of the local stack: observer, analyst, viewer or admin. Without it, the token that the other commands use.")
  private @Nullable String role;

  @Override
  void run(Site site) throws IOException {
    if (role != null && !Home.ROLES.contains(role)) {
      throw new Failure(
          "There is no role " + role + ". The roles are " + String.join(", ", Home.ROLES) + ".");
    }
    Deployments deployments = new Deployments(site.home(), System.getenv());
    out().println((role == null ? deployments.chosen() : deployments.local(role)).token().get());
  }
}
