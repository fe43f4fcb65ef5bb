package org.codend.statistics.planning;

import org.codend.statistics.rare.Dispersion;

/**
 * What observing a random share of a fleet's effort achieves, and the share that a goal needs.
 *
 * @param expectedTakes the whole fleet's expected bycatch, m: its effort times the rate
 */
public record CoverageNeed(double expectedTakes, Dispersion dispersion) {
  public CoverageNeed {
    if (!(expectedTakes > 0 && Double.isFinite(expectedTakes))) {
      throw new IllegalArgumentException("Planning needs an expected bycatch above zero");
    }
  }

  /** The CV of the estimated total at coverage f: √(d·(1 − f) / (m·f)). */
  public double cvAt(double coverage) {
    return Math.sqrt(dispersion.index() * Math.max(0, 1 - coverage) / (expectedTakes * coverage));
  }

  /** The coverage that gives a CV: d / (d + m·CV²). */
  public double forCv(double cv) {
    if (!(cv > 0)) {
      throw new IllegalArgumentException("A target CV must be above zero, not " + cv);
    }
    return dispersion.index() / (dispersion.index() + expectedTakes * cv * cv);
  }

  /** The probability that observers see a take, given that the fleet has one. */
  public double detectionAt(double coverage) {
    return dispersion.chanceOfAny(expectedTakes * Math.min(1, coverage))
        / dispersion.chanceOfAny(expectedTakes);
  }

  /** The coverage at which observers see a take with this probability, given that there is one. */
  public double forDetection(double probability) {
    if (!(probability > 0 && probability < 1)) {
      throw new IllegalArgumentException("A probability lies between 0 and 1, not " + probability);
    }
    return dispersion.expectedFor(probability * dispersion.chanceOfAny(expectedTakes))
        / expectedTakes;
  }
}
