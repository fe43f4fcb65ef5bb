package org.codend.statistics.ratio;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.codend.statistics.uncertainty.Resampler;
import org.codend.statistics.uncertainty.Uncertain;

/**
 * The rate r = sum(y) / sum(x) over the units of one or more sampling strata (Cochran 1977, chapter
 * 6; Soldevilla et al. 2015).
 *
 * <p>Linearised, a stratum of n units with sampled fraction f adds (1 - f) n / (n - 1) sum((e -
 * mean(e))^2) to the variance, where e = (y - r x) / sum(x). Under a bootstrap, units are redrawn
 * within their strata, and the influence values are the jackknife's, in the closed form r - r(-i) =
 * (y - r x) / (sum(x) - x). A stratum of one unit adds no variance either way. A replicate that
 * draws no effort at all keeps the estimate itself.
 */
public final class RatioOfMeans {
  private RatioOfMeans() {}

  /** Estimates the rate, or throws IllegalArgumentException if no effort was observed. */
  public static Uncertain estimate(List<StratumSample> strata, Resampler resampler) {
    double takes = strata.stream().mapToDouble(stratum -> sum(stratum.takes())).sum();
    double effort = strata.stream().mapToDouble(stratum -> sum(stratum.effort())).sum();
    if (!(effort > 0)) {
      throw new IllegalArgumentException("a rate needs observed effort");
    }
    if (takes == 0) {
      return Uncertain.exact(0);
    }
    double rate = takes / effort;
    Map<String, double[]> influence = new HashMap<>();
    for (StratumSample stratum : strata) {
      influence.put(
          stratum.name(),
          resampler.isBootstrap()
              ? jackknife(stratum, rate, effort)
              : linearised(stratum, rate, effort));
    }
    return Uncertain.of(
        rate, influence, resampler.isBootstrap() ? replicates(strata, rate, resampler) : null);
  }

  private static double[] linearised(StratumSample stratum, double rate, double effort) {
    int n = stratum.takes().length;
    double[] residuals = new double[n];
    Arrays.setAll(residuals, i -> (stratum.takes()[i] - rate * stratum.effort()[i]) / effort);
    return Resampler.centred(
        residuals, Math.sqrt((1 - stratum.sampledFraction()) * n / Math.max(1, n - 1)));
  }

  private static double[] jackknife(StratumSample stratum, double rate, double effort) {
    int n = stratum.takes().length;
    double[] shifts = new double[n];
    Arrays.setAll(
        shifts,
        i -> {
          double rest = effort - stratum.effort()[i];
          return rest > 0 ? (stratum.takes()[i] - rate * stratum.effort()[i]) / rest : 0;
        });
    return Resampler.centred(shifts, (n - 1.0) / n);
  }

  private static double[] replicates(List<StratumSample> strata, double rate, Resampler resampler) {
    double[] takes = new double[resampler.replicates()];
    double[] effort = new double[takes.length];
    for (StratumSample stratum : strata) {
      double[][] sums = resampler.sums(stratum.name(), stratum.takes(), stratum.effort());
      for (int b = 0; b < takes.length; b++) {
        takes[b] += sums[0][b];
        effort[b] += sums[1][b];
      }
    }
    for (int b = 0; b < takes.length; b++) {
      takes[b] = effort[b] > 0 ? takes[b] / effort[b] : rate;
    }
    return takes;
  }

  private static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
