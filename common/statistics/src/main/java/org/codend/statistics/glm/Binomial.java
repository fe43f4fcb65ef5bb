package org.codend.statistics.glm;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** Presence or absence, by its link. A response is the share of rows with a presence. */
public enum Binomial implements Family {
  LOGIT {
    @Override
    public void evaluate(double y, double eta, double shape, Loss loss) {
      double odds = Math.exp(-Math.abs(eta));
      double tail = odds / (1 + odds);
      double slope = eta < 0 ? tail - y : 1 - y - tail;
      loss.set(Math.log1p(odds) + Math.max(eta, 0) - y * eta, slope, tail * (1 - tail));
    }

    @Override
    public double information(double eta, double shape) {
      return variance(eta, shape);
    }

    @Override
    public double link(double mean) {
      return Math.log(mean / (1 - mean));
    }

    @Override
    public double inverseLink(double eta) {
      return 1 / (1 + Math.exp(-eta));
    }
  },

  PROBIT {
    @Override
    public void evaluate(double y, double eta, double shape, Loss loss) {
      double z = Math.min(Math.abs(eta), FARTHEST);
      double rare = eta < 0 ? y : 1 - y;
      double tail = inverseLink(-z);
      double density = NORMAL.density(z);
      double rareHazard = density / tail;
      double commonHazard = density / (1 - tail);
      double slope = rare * rareHazard - (1 - rare) * commonHazard;
      loss.set(
          -(1 - rare) * Math.log1p(-tail) - (rare == 0 ? 0 : rare * Math.log(tail)),
          eta < 0 ? -slope : slope,
          rare * rareHazard * (rareHazard - z) + (1 - rare) * commonHazard * (commonHazard + z));
    }

    @Override
    public double information(double eta, double shape) {
      double z = Math.min(Math.abs(eta), FARTHEST);
      double density = NORMAL.density(z);
      return density / variance(z, shape) * density;
    }

    @Override
    public double link(double mean) {
      return NORMAL.inverseCumulativeProbability(mean);
    }

    @Override
    public double inverseLink(double eta) {
      return NORMAL.cumulativeProbability(eta);
    }
  };

  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /** Not far beyond this the normal tail underflows. */
  private static final double FARTHEST = 30;

  @Override
  public double variance(double eta, double shape) {
    double tail = inverseLink(-Math.abs(eta));
    return tail * (1 - tail);
  }

  /** The deviance of one row, whose response is 0 or 1. */
  @Override
  public double deviance(double y, double eta, double shape) {
    Loss loss = new Loss();
    evaluate(y, eta, shape, loss);
    return 2 * loss.value;
  }

  @Override
  public boolean isExtreme(double y) {
    return y == 0 || y == 1;
  }
}
