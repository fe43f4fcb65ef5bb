package org.codend.statistics.catchmodel;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * The Tweedie distribution of power between 1 and 2: a Poisson number of gamma amounts. Its density
 * and distribution function are series over that number, summed outwards from the largest term
 * until terms no longer count. Remembers its gamma functions, so it serves one thread.
 */
final class CompoundPoisson {
  private static final double VANISHING_LOG = -37;
  private static final double MOST_SHAPE = 1e7;
  private static final int REMEMBERED = 4096;

  private final double power;
  private final double shape;
  private final double[] divisors = new double[REMEMBERED];

  CompoundPoisson(double power) {
    this.power = power;
    this.shape = (2 - power) / (power - 1);
    Arrays.fill(divisors, Double.NaN);
  }

  /** The log density, or at zero the log probability. */
  double logDensity(double y, double mean, double dispersion) {
    double events = events(mean, dispersion);
    if (y == 0) {
      return -events;
    }
    double scaled = y / scale(mean, dispersion);
    double logBase = Math.log(events) + shape * Math.log(scaled);
    long peak = Math.max(1, Math.round(events(y, dispersion)));
    // Terms fall off like a normal curve, so a wide one is integrated exactly from a sample of
    // them.
    long stride = Math.max(1, (long) (Math.sqrt(peak * (power - 1)) / 3));
    double largest = peak * logBase - divisor(peak);
    double sum = 1;
    for (long step : new long[] {-stride, stride}) {
      double relative = 0;
      for (long count = peak + step; count >= 1 && relative > VANISHING_LOG; count += step) {
        relative = count * logBase - divisor(count) - largest;
        sum += Math.exp(relative);
      }
    }
    return largest + Math.log(sum * stride / y) - events - scaled;
  }

  /** NaN where the distribution has all but collapsed to a point, as in a saturated model. */
  double cumulative(double y, double mean, double dispersion) {
    double events = events(mean, dispersion);
    double sum = Math.exp(-events);
    if (y == 0) {
      return sum;
    }
    if (events * shape > MOST_SHAPE) {
      return Double.NaN;
    }
    double scaled = y / scale(mean, dispersion);
    double reach = 9 * Math.sqrt(events) + 12;
    long stride = Math.max(1, (long) (Math.sqrt(events * (power - 1)) / 4));
    for (long count = Math.max(1, (long) (events - reach));
        count < events + reach;
        count += stride) {
      sum +=
          stride
              * Math.exp(PoissonCatch.logProbability((double) count, events))
              * RegularizedGamma.P.value(count * shape, scaled);
    }
    return Math.min(1, sum);
  }

  private double events(double mean, double dispersion) {
    return Math.pow(mean, 2 - power) / (dispersion * (2 - power));
  }

  private double scale(double mean, double dispersion) {
    return dispersion * (power - 1) * Math.pow(mean, power - 1);
  }

  private double divisor(long count) {
    if (count < REMEMBERED && !Double.isNaN(divisors[(int) count])) {
      return divisors[(int) count];
    }
    double divisor = LogGamma.value(count + 1.0) + LogGamma.value(count * shape);
    if (count < REMEMBERED) {
      divisors[(int) count] = divisor;
    }
    return divisor;
  }
}
