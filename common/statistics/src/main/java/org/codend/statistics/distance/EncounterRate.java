package org.codend.statistics.distance;

import java.util.Arrays;

/**
 * Groups seen per length of line, with transects as the sampling units.
 *
 * <p>var(n) = L sum l (n_i / l - n / L)^2 / (k - 1) over the k transects (Epperly et al. 2002,
 * equation 9). One transect shows no spread, so its count is taken as Poisson: var(n) = n.
 */
public record EncounterRate(int groups, double length, int transects, double countVariance) {

  public static EncounterRate of(int[] groups, double[] lengths) {
    if (lengths.length == 0
        || groups.length != lengths.length
        || Arrays.stream(lengths).anyMatch(length -> !(length > 0))) {
      throw new IllegalArgumentException("each transect needs a count and a length above 0");
    }
    int total = Arrays.stream(groups).sum();
    double length = Arrays.stream(lengths).sum();
    double squares = 0;
    for (int i = 0; i < groups.length; i++) {
      double deviation = groups[i] / lengths[i] - total / length;
      squares += lengths[i] * deviation * deviation;
    }
    double variance = groups.length == 1 ? total : length * squares / (groups.length - 1);
    return new EncounterRate(total, length, groups.length, variance);
  }

  public double rate() {
    return groups / length;
  }

  public double standardError() {
    return Math.sqrt(countVariance) / length;
  }
}
