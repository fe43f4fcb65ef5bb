package org.codend.statistics.work;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/** Lets a long computation be stopped by interrupting its thread, or be paused by a supervisor. */
public final class Interruption {
  private static final ScopedValue<Supervisor> SUPERVISOR = ScopedValue.newInstance();

  private Interruption() {}

  /** Computes on this thread, with every check made known to the supervisor. */
  public static <T> T under(Supervisor supervisor, Supplier<T> computation) {
    return ScopedValue.where(SUPERVISOR, supervisor).call(computation::get);
  }

  /**
   * Throws {@link CancellationException} if the thread has been interrupted. The flag stays set.
   */
  public static void check() {
    if (SUPERVISOR.isBound()) {
      SUPERVISOR.get().checkpoint();
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the computation was stopped");
    }
  }

  /** The same, before each of some refits that cost about the same. */
  public static void checkRefit(int done, int all) {
    if (SUPERVISOR.isBound()) {
      SUPERVISOR.get().refitted(done, all);
    }
    check();
  }
}
