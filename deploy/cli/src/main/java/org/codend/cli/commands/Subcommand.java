package org.codend.cli.commands;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.codend.cli.stack.Home;
import org.codend.cli.stack.Installation;
import org.codend.cli.stack.Site;
import org.codend.cli.terminal.Progress;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every subcommand has: standard output for results, standard error for all else. */
abstract class Subcommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  abstract void run(Site site) throws IOException;

  @Override
  public final Integer call() throws IOException {
    try {
      run(new Site(Installation.current(), Home.current(), new Progress(err())));
      return 0;
    } finally {
      out().flush();
    }
  }

  final PrintWriter out() {
    return spec.commandLine().getOut();
  }

  final PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
