package org.codend.cli.commands;

import static org.codend.cli.terminal.Table.number;
import static org.codend.cli.terminal.Table.text;

import java.net.http.HttpRequest.BodyPublishers;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.codend.cli.client.Api;
import org.codend.cli.http.Wire;
import org.codend.cli.terminal.Failure;
import org.codend.cli.terminal.Progress;
import org.codend.cli.terminal.Table;
import org.codend.model.api.DeadLetter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "dead-letters",
    description = "List the events that a service could not apply; replay or discard them.",
    subcommands = {DeadLetters.Replay.class, DeadLetters.Discard.class})
public final class DeadLetters extends ClientCommand {
  private static final List<String> CONSUMERS = List.of("strata", "estimator", "report");
  private static final Pattern LETTER =
      Pattern.compile("(" + String.join("|", CONSUMERS) + ")/(\\d+)");

  @Override
  void run(Api api, Progress progress) {
    Table table =
        new Table(
            text("letter"),
            text("topic"),
            text("key"),
            number("run"),
            text("failed"),
            text("reason"));
    int count = 0;
    for (String service : CONSUMERS) {
      for (DeadLetter letter : Wire.read(api.get(path(service)), DeadLetter[].class)) {
        table.add(
            service + "/" + letter.id(),
            letter.topic(),
            Objects.toString(letter.key(), "-"),
            Objects.toString(letter.run(), "-"),
            letter.failedAt().toString(),
            letter.reason());
        count++;
      }
    }
    if (count == 0) {
      progress.say("There are no dead letters");
    } else {
      out().print(table);
    }
  }

  private static String path(String service) {
    return "/api/" + service + "/dead-letters";
  }

  private static String pathOfLetter(String name) {
    Matcher letter = LETTER.matcher(name);
    if (!letter.matches()) {
      throw new Failure(
          name
              + " is not a dead letter's name. Give it as `codend dead-letters` lists it, like strata/12.");
    }
    return path(letter.group(1)) + "/" + letter.group(2);
  }

  @Command(name = "replay", description = "Try dead letters again, once their cause is put right.")
  static final class Replay extends ClientCommand {
    @Parameters(arity = "1..*", paramLabel = "LETTER")
    private List<String> letters;

    @Override
    void run(Api api, Progress progress) {
      for (String letter : letters) {
        api.send(api.request(pathOfLetter(letter) + "/replay").POST(BodyPublishers.noBody()));
        progress.say(letter + " is queued again; it returns to the list if it still fails");
      }
    }
  }

  @Command(
      name = "discard",
      description = "Delete dead letters. A fishery that waits for one then needs a rebuild.")
  static final class Discard extends ClientCommand {
    @Parameters(arity = "1..*", paramLabel = "LETTER")
    private List<String> letters;

    @Override
    void run(Api api, Progress progress) {
      for (String letter : letters) {
        api.send(api.request(pathOfLetter(letter)).DELETE());
        progress.say("Discarded " + letter);
      }
    }
  }
}
