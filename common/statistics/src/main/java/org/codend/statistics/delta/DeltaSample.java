package org.codend.statistics.delta;

/**
 * The sufficient statistics of a sample of rates. Counts may be fractional, under weights.
 *
 * @param logs the sum of the logarithms of the positive rates
 * @param squares the sum of the squares of those logarithms
 */
public record DeltaSample(double tows, double positives, double logs, double squares) {
  public static final DeltaSample EMPTY = new DeltaSample(0, 0, 0, 0);

  /** One tow. */
  public static DeltaSample of(double rate) {
    return rate > 0
        ? new DeltaSample(1, 1, Math.log(rate), Math.log(rate) * Math.log(rate))
        : new DeltaSample(1, 0, 0, 0);
  }

  /** This sample with another added so many times. */
  public DeltaSample plus(DeltaSample other, double times) {
    return new DeltaSample(
        tows + times * other.tows,
        positives + times * other.positives,
        logs + times * other.logs,
        squares + times * other.squares);
  }

  public double logMean() {
    return logs / positives;
  }

  /** The sample variance of the logarithms; zero with fewer than two. */
  public double logVariance() {
    return positives < 1.5 ? 0 : Math.max(0, squares - logs * logs / positives) / (positives - 1);
  }
}
