package org.codend.cli.commands;

import static org.codend.cli.terminal.Table.number;
import static org.codend.cli.terminal.Table.text;

import org.codend.cli.stack.Home;
import org.codend.cli.stack.Part;
import org.codend.cli.stack.Server;
import org.codend.cli.stack.Site;
import org.codend.cli.stack.Stack;
import org.codend.cli.terminal.Failure;
import org.codend.cli.terminal.Table;
import picocli.CommandLine.Command;

@Command(name = "status", description = "Show the local stack's parts; fail unless all are ready.")
public final class Status extends Subcommand {
  private static final String READY = "ready";

  @Override
  void run(Site site) {
    Home home = site.home();
    Stack stack = new Stack(site);
    Table table = new Table(text("part"), text("state"), number("port"), text("log"));
    boolean allReady = true;
    for (Part part : Part.values()) {
      String state = state(stack.server(part));
      allReady &= state.equals(READY);
      String port = Integer.toString(home.port(part));
      table.add(part.toString(), state, port, home.log(part.toString()).toString());
    }
    out().print(table);
    if (!allReady) {
      throw new Failure("The stack is not ready. `codend up` starts what is stopped.");
    }
    out().print("\n" + Up.welcome(home));
  }

  private static String state(Server server) {
    if (!server.isRunning()) {
      return "stopped";
    }
    return server.isReady() ? READY : "not ready";
  }
}
