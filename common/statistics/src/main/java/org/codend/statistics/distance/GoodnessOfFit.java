package org.codend.statistics.distance;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/** Pearson's chi-square of the counts by distance, on bins - 1 - parameters degrees of freedom. */
public record GoodnessOfFit(
    Distances.Binned observed, double[] expected, double chiSquare, int degreesOfFreedom) {

  static GoodnessOfFit of(Distances distances, DetectionFunction function) {
    Distances.Binned bins = distances.histogram();
    double[] expected =
        Arrays.stream(bins.shares(function)).map(share -> share * bins.count()).toArray();
    double chiSquare = 0;
    for (int i = 0; i < expected.length; i++) {
      double difference = bins.counts()[i] - expected[i];
      chiSquare += difference == 0 ? 0 : difference * difference / expected[i];
    }
    int freedom = expected.length - 1 - function.parameters().length;
    return new GoodnessOfFit(bins, expected, chiSquare, Math.max(0, freedom));
  }

  /** Empty when no degree of freedom is left. */
  public OptionalDouble p() {
    return degreesOfFreedom == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            ChiSquaredDistribution.of(degreesOfFreedom).survivalProbability(chiSquare));
  }
}
