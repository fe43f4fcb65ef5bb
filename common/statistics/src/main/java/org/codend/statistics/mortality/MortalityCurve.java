package org.codend.statistics.mortality;

/** logit(chance of death) = intercept + slope x minutes towed. */
public record MortalityCurve(double intercept, double slope) {

  public double at(double minutes) {
    return 1 / (1 + Math.exp(-(intercept + slope * minutes)));
  }

  /**
   * The share of retained animals that die over a set of tows, and its derivatives by the two
   * coefficients.
   */
  public record Share(double value, double byIntercept, double bySlope) {}

  /**
   * sum t m(min(t, limit)) / sum t. Each tow weighs as its duration t, since longer tows meet more
   * animals. Under a limit the fleet is taken to fish the same time in shorter tows.
   */
  public Share over(TowTimes tows, double limit) {
    double share = 0;
    double byIntercept = 0;
    double bySlope = 0;
    for (int i = 0; i < tows.minutes().length; i++) {
      double minutes = Math.min(tows.minutes()[i], limit);
      double dying = at(minutes);
      double weight = tows.shareOfTime()[i];
      share += weight * dying;
      byIntercept += weight * dying * (1 - dying);
      bySlope += weight * dying * (1 - dying) * minutes;
    }
    return new Share(share, byIntercept, bySlope);
  }
}
