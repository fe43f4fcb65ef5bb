package org.codend.service.work;

import io.smallrye.mutiny.Uni;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jboss.logging.Logger;

/**
 * Runs a step for one key at a time, and for different keys side by side. Waking a key whose step
 * is running makes it run once more afterwards, so a burst costs one further run.
 */
public final class Lanes<K> {
  private static final Logger LOG = Logger.getLogger(Lanes.class);

  private final Background background;
  private final Function<K, Uni<Void>> step;
  private final Map<K, Boolean> runAgain = new HashMap<>();

  /** A step that fails is logged and not repeated: its owner sweeps for unfinished work. */
  public Lanes(Background background, Function<K, Uni<Void>> step) {
    this.background = background;
    this.step = step;
  }

  public void wake(K key) {
    boolean idle;
    synchronized (this) {
      idle = !runAgain.containsKey(key);
      runAgain.put(key, !idle);
    }
    if (idle) {
      run(key);
    }
  }

  /** The keys whose step is running now. */
  public synchronized Set<K> busy() {
    return Set.copyOf(runAgain.keySet());
  }

  private void run(K key) {
    background
        .detached(() -> step.apply(key))
        .subscribe()
        .with(
            done -> finish(key),
            failure -> {
              if (Outages.isOutage(failure)) {
                LOG.warnf("Work for %s waits for an outage to end: %s", key, failure.toString());
              } else {
                LOG.errorf(failure, "Work for %s failed and will be tried again", key);
              }
              finish(key);
            });
  }

  private void finish(K key) {
    boolean again;
    synchronized (this) {
      again = runAgain.replace(key, true, false);
      if (!again) {
        runAgain.remove(key);
      }
    }
    if (again) {
      run(key);
    }
  }
}
