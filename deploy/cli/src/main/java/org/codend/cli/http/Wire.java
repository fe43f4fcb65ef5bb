package org.codend.cli.http;

import java.io.UncheckedIOException;
import org.codend.cli.terminal.Failure;
import org.codend.model.Json;

/** Binds the JSON of a reply to a record. */
public final class Wire {
  private Wire() {}

  public static <T> T read(Reply reply, Class<T> type) {
    try {
      return Json.read(reply.body(), type);
    } catch (UncheckedIOException e) {
      throw new Failure("Unexpected reply; check the address. " + reply, e);
    }
  }
}
