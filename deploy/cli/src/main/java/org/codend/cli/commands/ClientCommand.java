package org.codend.cli.commands;

import java.io.IOException;
import org.codend.cli.client.Api;
import org.codend.cli.signin.Deployments;
import org.codend.cli.stack.Site;
import org.codend.cli.terminal.Progress;

/** A subcommand that talks to a deployment, local or remote, through its HTTP API. */
abstract class ClientCommand extends Subcommand {
  abstract void run(Api api, Progress progress) throws IOException;

  @Override
  final void run(Site site) throws IOException {
    run(new Deployments(site.home(), System.getenv()).chosen(), site.progress());
  }
}
