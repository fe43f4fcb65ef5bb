package org.codend.cli.stack;

import java.io.IOException;

/** Something the stack runs. */
public interface Server {
  /** Starts it, unless the current version is running already, and returns once it is ready. */
  void start() throws IOException;

  /** Asks it to end, and returns once it has. */
  void stop() throws IOException;

  /** Ends it without warning. */
  void kill() throws IOException;

  boolean isRunning();

  boolean isReady();
}
