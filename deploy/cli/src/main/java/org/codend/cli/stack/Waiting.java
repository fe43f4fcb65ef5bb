package org.codend.cli.stack;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.codend.cli.terminal.Failure;

/** Waits for things that give no notice. */
public final class Waiting {
  private static final Duration INTERVAL = Duration.ofMillis(250);

  private Waiting() {}

  /** Whether the condition came true within the limit. */
  public static boolean until(Duration limit, BooleanSupplier condition) {
    long deadline = System.nanoTime() + limit.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        return false;
      }
      pause(INTERVAL);
    }
    return true;
  }

  public static void pause(Duration time) {
    try {
      Thread.sleep(time.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Failure("Interrupted.", e);
    }
  }
}
