package org.codend.cli.commands;

import java.util.List;
import org.codend.cli.client.Api;
import org.codend.cli.terminal.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "withdraw", description = "Take trips out of a fishery, and wait for the results.")
public final class Withdraw extends ClientCommand {
  @Parameters(index = "0", paramLabel = "FISHERY")
  private String fishery;

  @Parameters(index = "1..*", arity = "1..*", paramLabel = "TRIP")
  private List<String> trips;

  @Mixin private WaitOptions waiting;

  @Override
  void run(Api api, Progress progress) {
    waiting.follow(api.withdraw(fishery, trips), api, progress);
  }
}
