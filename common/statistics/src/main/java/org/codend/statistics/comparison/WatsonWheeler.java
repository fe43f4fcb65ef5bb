package org.codend.statistics.comparison;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.ranking.NaturalRanking;

/**
 * The Mardia-Watson-Wheeler test that two circular samples share a distribution. It stands in for
 * Watson-Williams where values do not cluster, since that test then finds differences in noise.
 *
 * <p>Values are replaced by their ranks, spaced evenly round the circle, with ties at their mean
 * rank. W = 2 (R1^2 / n1 + R2^2 / n2) over the resultant lengths is about chi-square on 2 degrees
 * of freedom.
 */
public record WatsonWheeler(double w) {

  /** Both samples need a value, and all values must lie within one turn. */
  public static WatsonWheeler of(double[] first, double[] second) {
    double[] ranks =
        new NaturalRanking()
            .apply(DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray());
    CircularSample one = CircularSample.of(Arrays.copyOf(ranks, first.length), ranks.length);
    CircularSample other =
        CircularSample.of(Arrays.copyOfRange(ranks, first.length, ranks.length), ranks.length);
    // Heavy ties pull the pooled scores off centre, so the difference of the means is measured.
    double gap =
        Math.hypot(
            one.cosines() / one.size() - other.cosines() / other.size(),
            one.sines() / one.size() - other.sines() / other.size());
    return new WatsonWheeler(2 * gap * gap * one.size() * other.size() / ranks.length);
  }

  public double p() {
    return Math.exp(-w / 2);
  }
}
