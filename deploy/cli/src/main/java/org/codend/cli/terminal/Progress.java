package org.codend.cli.terminal;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;

/** Tells what is happening, one line a step, with the seconds since the command began. */
public final class Progress {
  private final PrintWriter out;
  private final long start = System.nanoTime();

  public Progress(PrintWriter out) {
    this.out = out;
  }

  public synchronized void say(String step) {
    long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
    out.printf(Locale.ROOT, "[%3d s] %s%n", seconds, Printable.line(step));
    out.flush();
  }
}
