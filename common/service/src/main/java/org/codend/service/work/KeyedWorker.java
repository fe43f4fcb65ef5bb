package org.codend.service.work;

import io.smallrye.mutiny.Uni;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jboss.logging.Logger;

/**
 * Runs a step for one key at a time, and for different keys side by side. Waking a key whose step
 * is running makes it run once more afterwards, so a burst costs one further run.
 */
public final class KeyedWorker<K> {
  private static final Logger LOG = Logger.getLogger(KeyedWorker.class);

  private final BiPredicate<Set<K>, K> hasRoom;
  private final Function<K, Uni<Void>> step;
  private final Set<K> running = new HashSet<>();
  private final Set<K> waiting = new LinkedHashSet<>();

  /** A step that fails is logged and not repeated: its owner sweeps for unfinished work. */
  public KeyedWorker(Background background, Function<K, Uni<Void>> step) {
    this(background, Integer.MAX_VALUE, step);
  }

  /** At most {@code width} steps run at once, which bounds their memory; other keys take turns. */
  public KeyedWorker(Background background, int width, Function<K, Uni<Void>> step) {
    this(background, (running, _) -> running.size() < Math.max(1, width), step);
  }

  /** A key's step starts when {@code hasRoom} holds for the running keys and that key. */
  public KeyedWorker(
      Background background, BiPredicate<Set<K>, K> hasRoom, Function<K, Uni<Void>> step) {
    this(hasRoom, key -> background.detached(() -> step.apply(key)));
  }

  KeyedWorker(BiPredicate<Set<K>, K> hasRoom, Function<K, Uni<Void>> step) {
    this.hasRoom = hasRoom;
    this.step = step;
  }

  public void wake(K key) {
    synchronized (this) {
      waiting.add(key);
    }
    startWaiting();
  }

  /** For an owner whose room has grown otherwise than by the end of a step. */
  public void startWaiting() {
    admit().forEach(this::run);
  }

  /** The keys whose step is running or waiting its turn. */
  public synchronized Set<K> busy() {
    Set<K> busy = new HashSet<>(running);
    busy.addAll(waiting);
    return busy;
  }

  private synchronized List<K> admit() {
    List<K> admitted = new ArrayList<>();
    for (K key : waiting) {
      if (hasRoom.test(running, key) && running.add(key)) {
        admitted.add(key);
      }
    }
    admitted.forEach(waiting::remove);
    return admitted;
  }

  private void run(K key) {
    step.apply(key)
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

  /** A key that is due again goes to the back, so that a busy one cannot keep its place. */
  private void finish(K key) {
    synchronized (this) {
      running.remove(key);
      if (waiting.remove(key)) {
        waiting.add(key);
      }
    }
    startWaiting();
  }
}
