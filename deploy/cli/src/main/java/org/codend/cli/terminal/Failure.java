package org.codend.cli.terminal;

/** Ends a command with a message that tells its reader what to do, and no stack trace. */
public final class Failure extends RuntimeException {
  public Failure(String message) {
    super(message);
  }

  public Failure(String message, Throwable cause) {
    super(message, cause);
  }
}
