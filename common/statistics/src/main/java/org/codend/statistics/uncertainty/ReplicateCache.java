package org.codend.statistics.uncertainty;

import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers strata's resampled sums by their content. A new trip then costs only the strata that it
 * touches, and scenarios that agree in a stratum share its replicates. A hit returns the very
 * digits that a miss would compute.
 */
public final class ReplicateCache {
  record Key(long seed, int replicates, double[] first, double[] second) {
    long bytes() {
      return 2L * Double.BYTES * (replicates + first.length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && seed == key.seed
          && replicates == key.replicates
          && Arrays.equals(first, key.first)
          && Arrays.equals(second, key.second);
    }

    @Override
    public int hashCode() {
      return Objects.hash(seed, Arrays.hashCode(first), Arrays.hashCode(second));
    }
  }

  private final long mostBytes;
  private final Map<Key, double[][]> leastRecentFirst = new LinkedHashMap<>(64, 0.75f, true);
  private long bytes;

  public ReplicateCache(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  double[][] get(Key key, Supplier<double[][]> compute) {
    double[][] sums;
    synchronized (this) {
      sums = leastRecentFirst.get(key);
    }
    if (sums == null) {
      sums = compute.get();
      put(key, sums);
    }
    return sums;
  }

  private synchronized void put(Key key, double[][] sums) {
    if (leastRecentFirst.put(key, sums) == null) {
      bytes += key.bytes();
    }
    Iterator<Key> oldest = leastRecentFirst.keySet().iterator();
    while (bytes > mostBytes) {
      bytes -= oldest.next().bytes();
      oldest.remove();
    }
  }
}
