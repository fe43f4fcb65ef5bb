package org.codend.cli.client;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.codend.cli.http.Reply;
import org.codend.cli.http.Wire;
import org.codend.cli.terminal.Printable;
import org.codend.model.api.ErrorReply;
import org.codend.model.fishery.Problem;

/** Puts an error reply into words. */
final class Refusals {
  private Refusals() {}

  /** The reason, then each problem on a line of its own as {@code file line N, column: cause}. */
  static String explain(Reply reply) {
    if (reply.status() == 401) {
      return reply.address().resolve("/")
          + " did not accept the token. Sign in again with `codend login`.";
    }
    if (!reply.header("Content-Type").contains("problem+json")) {
      return reply.status() == 413
          ? "The files are larger than the server takes in one request. Send fewer trips at a time."
          : reply.toString();
    }
    ErrorReply error = Wire.read(reply, ErrorReply.class);
    StringJoiner lines = new StringJoiner("\n");
    lines.add(Objects.requireNonNullElse(error.detail(), reply.toString()));
    for (Problem problem : Objects.requireNonNullElse(error.problems(), List.<Problem>of())) {
      lines.add(Printable.line(problem.toString()));
    }
    return lines.toString();
  }
}
