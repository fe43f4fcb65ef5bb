package org.codend.cli.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.http.HttpHeaders;
import org.codend.cli.terminal.Failure;

/** What a server answered. */
public record Reply(URI address, int status, HttpHeaders headers, byte[] body) {
  public boolean succeeded() {
    return status / 100 == 2;
  }

  public String text() {
    return new String(body, UTF_8);
  }

  /** The first value of a header, or the empty string. */
  public String header(String name) {
    return headers.firstValue(name).orElse("");
  }

  /** This reply, if it is a success. */
  public Reply orFail() {
    if (!succeeded()) {
      throw new Failure(this.toString());
    }
    return this;
  }

  @Override
  public String toString() {
    String text = text();
    return address
        + " answered "
        + status
        + ": "
        + text.substring(0, Math.min(text.length(), 2000));
  }
}
