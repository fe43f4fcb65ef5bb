package org.codend.benchmarks.measuring;

import java.util.List;
import org.codend.model.text.Numbers;

/** Durations in seconds, shortest first. */
public record Timings(List<Double> seconds) {
  public Timings {
    if (seconds.isEmpty()) {
      throw new IllegalArgumentException("nothing was timed");
    }
    seconds = seconds.stream().sorted().toList();
  }

  /** The seconds between two readings of {@link System#nanoTime}. */
  public static double between(long from, long to) {
    return (to - from) / 1e9;
  }

  public static double since(long from) {
    return between(from, System.nanoTime());
  }

  public static String spell(double seconds) {
    return seconds < 1 ? Numbers.rounded(1000 * seconds) + " ms" : Numbers.rounded(seconds) + " s";
  }

  public double median() {
    return percentile(50);
  }

  public double p95() {
    return percentile(95);
  }

  /** By nearest rank: the shortest duration that this percentage of them do not exceed. */
  private double percentile(int percent) {
    return seconds.get((percent * seconds.size() + 99) / 100 - 1);
  }
}
