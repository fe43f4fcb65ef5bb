package org.codend.statistics.mortality;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.function.DoubleUnaryOperator;

/** The distinct durations of a set of tows, and how many tows had each. */
public record TowTimes(double[] minutes, long[] tows) {

  public static TowTimes of(SortedMap<Double, Long> towsByMinutes) {
    if (towsByMinutes.isEmpty() || !(towsByMinutes.firstKey() > 0)) {
      throw new IllegalArgumentException("tow times must be above 0, and there must be one");
    }
    return new TowTimes(
        towsByMinutes.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        towsByMinutes.values().stream().mapToLong(Long::longValue).toArray());
  }

  public long count() {
    return Arrays.stream(tows).sum();
  }

  /** The mean of a function of duration, in which each tow weighs as its duration. */
  double mean(DoubleUnaryOperator function) {
    return sum(t -> t * function.applyAsDouble(t)) / sum(t -> t);
  }

  /** The standard error of that mean as a ratio over independent tows; 0 for a single tow. */
  double standardError(DoubleUnaryOperator function) {
    double mean = mean(function);
    double squares = sum(t -> Math.pow(t * (function.applyAsDouble(t) - mean), 2));
    double n = (double) count();
    return n == 1 ? 0 : Math.sqrt(squares * n / (n - 1)) / sum(t -> t);
  }

  private double sum(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < minutes.length; i++) {
      sum += (double) tows[i] * function.applyAsDouble(minutes[i]);
    }
    return sum;
  }
}
