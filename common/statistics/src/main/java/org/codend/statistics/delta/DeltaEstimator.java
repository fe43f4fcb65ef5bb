package org.codend.statistics.delta;

/**
 * Estimators of the mean of n rates, m of them positive, whose logarithms have mean y and sample
 * variance s^2. Each is NaN for no tows and zero for no positive tow.
 */
public enum DeltaEstimator {
  /** (m / n) exp(y + s^2 / 2), as in Zhang et al. (2014). Biased upwards when m is small. */
  SIMPLE {
    @Override
    double correction(double positives, double half) {
      return Math.exp(half);
    }
  },

  /** (m / n) exp(y) G(s^2 / 2), Pennington's unbiased estimator, with Finney's series G. */
  PENNINGTON {
    @Override
    double correction(double positives, double half) {
      return finney(positives, half);
    }
  };

  private static final double NUDGE = 1e-5;

  abstract double correction(double positives, double half);

  public double mean(DeltaSample sample) {
    double share = sample.positives() / sample.tows();
    return share > 0 ? share * positiveMean(sample) : share;
  }

  /** The mean rate of positive tows; NaN if there is none. */
  public double positiveMean(DeltaSample sample) {
    return Math.exp(sample.logMean()) * correction(sample.positives(), sample.logVariance() / 2);
  }

  /** The derivative of the mean with respect to the weight of a part of the sample. */
  public double influence(DeltaSample sample, DeltaSample part) {
    return (mean(sample.plus(part, NUDGE)) - mean(sample.plus(part, -NUDGE))) / (2 * NUDGE);
  }

  /**
   * The unbiased variance of Pennington's mean for independent tows: (m / n) exp(2y) [(m / n) G(s^2
   * / 2)^2 - (m - 1) / (n - 1) G(s^2 (m - 2) / (m - 1))]. With one positive tow it is the square of
   * the mean.
   */
  public static double penningtonVariance(DeltaSample sample) {
    double m = sample.positives();
    double mean = PENNINGTON.mean(sample);
    if (m < 2) {
      return mean * mean;
    }
    double pairs = m / sample.tows() * (m - 1) / (sample.tows() - 1);
    return Math.max(
        0,
        mean * mean
            - pairs
                * Math.exp(2 * sample.logMean())
                * finney(m, sample.logVariance() * (m - 2) / (m - 1)));
  }

  /** G(t) = sum of ((m - 1)^2 t / m)^j / (j! (m - 1)(m + 1)...(m + 2j - 3)), to convergence. */
  private static double finney(double m, double t) {
    double sum = 1;
    double term = (m - 1) / m * t;
    for (int j = 1; term > Math.ulp(sum) && Double.isFinite(sum); j++) {
      sum += term;
      term *= (m - 1) * (m - 1) * t / (m * (j + 1) * (m + 2.0 * j - 1));
    }
    return sum;
  }
}
