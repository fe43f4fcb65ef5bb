package org.codend.statistics.ratio;

/**
 * The catch and effort of each sampling unit of one sampling stratum.
 *
 * @param name identifies the stratum and its units; samples of one name list the same units in the
 *     same order
 * @param sampledFraction the share of the fleet's units that were observed, or 0 if unknown
 */
public record StratumSample(String name, double[] takes, double[] effort, double sampledFraction) {
  public StratumSample {
    if (takes.length != effort.length || takes.length == 0) {
      throw new IllegalArgumentException(
          "a sample needs a catch and an effort for each of one or more units");
    }
    if (!(sampledFraction >= 0 && sampledFraction <= 1)) {
      throw new IllegalArgumentException(
          "the sampled fraction must be from 0 to 1, not " + sampledFraction);
    }
  }
}
