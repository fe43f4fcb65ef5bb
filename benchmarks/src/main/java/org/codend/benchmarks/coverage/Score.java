package org.codend.benchmarks.coverage;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.codend.model.results.Estimate;

/**
 * How one method fared over many years. An estimate with no interval counts as an interval of no
 * width.
 */
final class Score {
  private static final double ROUNDING = 1e-9;

  private final List<Double> errors = new ArrayList<>();
  private int declined;
  private int tooLow;
  private int tooHigh;
  private double truths;
  private double widths;

  void add(Estimate estimate, double truth) {
    double value = Objects.requireNonNull(estimate.estimate());
    double lower = Objects.requireNonNullElse(estimate.lower(), value);
    double upper = Objects.requireNonNullElse(estimate.upper(), value);
    tooLow += upper < truth - ROUNDING ? 1 : 0;
    tooHigh += lower > truth + ROUNDING ? 1 : 0;
    errors.add(value - truth);
    truths += truth;
    widths += upper - lower;
  }

  void declined() {
    declined++;
  }

  /**
   * Whether the method answered in 95% of years; the figures would otherwise be of a chosen few.
   */
  boolean representative() {
    return 19 * declined <= errors.size();
  }

  double coverage() {
    return 1 - (tooLow + tooHigh) / (double) errors.size();
  }

  /** The share of years in which the whole interval lay below the truth. */
  double tooLow() {
    return tooLow / (double) errors.size();
  }

  /** The mean error over the mean truth. */
  double bias() {
    return errors.stream().mapToDouble(Double::doubleValue).sum() / truths;
  }

  /** The mean width over the mean truth. */
  double width() {
    return widths / truths;
  }

  /**
   * The span of the central 95% of errors, on the same scale: what an interval needs that knows
   * them.
   */
  double spanOfErrors() {
    double[] sorted = errors.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    int tail = sorted.length / 40;
    return (sorted[sorted.length - 1 - tail] - sorted[tail]) * sorted.length / truths;
  }
}
