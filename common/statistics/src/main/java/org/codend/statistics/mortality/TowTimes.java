package org.codend.statistics.mortality;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;

/** The distinct durations of a set of tows, each with its share of all the time towed. */
public record TowTimes(double[] minutes, double[] shareOfTime) {

  public static TowTimes of(double[] durations) {
    SortedMap<Double, Integer> counts = new TreeMap<>();
    for (double duration : durations) {
      counts.merge(duration, 1, Integer::sum);
    }
    double[] time =
        counts.entrySet().stream().mapToDouble(tows -> tows.getKey() * tows.getValue()).toArray();
    double total = Arrays.stream(time).sum();
    if (!(total > 0) || counts.firstKey() < 0) {
      throw new IllegalArgumentException("tow times must be 0 or more, and not all 0");
    }
    return new TowTimes(
        counts.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        Arrays.stream(time).map(part -> part / total).toArray());
  }
}
