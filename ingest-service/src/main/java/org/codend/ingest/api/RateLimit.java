package org.codend.ingest.api;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.codend.service.access.User;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Allows each user a number of uploads a minute, all of which may come at once. */
@ApplicationScoped
public class RateLimit {
  private static final long MINUTE = TimeUnit.MINUTES.toNanos(1);

  /** A user who must wait. */
  static final class Exceeded extends RuntimeException {
    final long seconds;

    Exceeded(long seconds) {
      super(null, null, false, false);
      this.seconds = seconds;
    }
  }

  private final long interval;

  /** For each user, when the allowance will be whole again. */
  private final Map<String, Long> restored = new HashMap<>();

  RateLimit(@ConfigProperty(name = "codend.uploads-per-minute") int perMinute) {
    this.interval = MINUTE / Math.max(1, perMinute);
  }

  void admit(User user) {
    admit(user.name(), System.nanoTime());
  }

  synchronized void admit(String user, long now) {
    restored.values().removeIf(time -> time - now <= 0);
    long next = restored.getOrDefault(user, now) + interval;
    if (next - now > MINUTE) {
      throw new Exceeded(TimeUnit.NANOSECONDS.toSeconds(next - now - MINUTE - 1) + 1);
    }
    restored.put(user, next);
  }
}
