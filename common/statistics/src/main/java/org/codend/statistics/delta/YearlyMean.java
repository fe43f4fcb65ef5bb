package org.codend.statistics.delta;

import java.util.Arrays;

/**
 * The unweighted mean of yearly rates, with the standard error of a mean of independent years
 * (Zhang et al. 2014). The mean is NaN with no year, and the standard error with fewer than two.
 */
public record YearlyMean(int years, double mean, double standardError) {
  /** Skips the years whose rate is NaN, in which nothing was observed. */
  public static YearlyMean of(double... rates) {
    double[] observed = Arrays.stream(rates).filter(rate -> !Double.isNaN(rate)).toArray();
    int years = observed.length;
    double mean = Arrays.stream(observed).sum() / years;
    double squares = Arrays.stream(observed).map(rate -> (rate - mean) * (rate - mean)).sum();
    return new YearlyMean(
        years, mean, years < 2 ? Double.NaN : Math.sqrt(squares / (years - 1) / years));
  }
}
