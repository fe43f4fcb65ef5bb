package org.codend.statistics.distance;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The limits D / C and D C of a density, with C = exp(z sqrt(ln(1 + CV^2))). */
public record LogNormalLimits(double lower, double upper) {

  public static LogNormalLimits of(double estimate, double cv, double level) {
    double z = NormalDistribution.of(0, 1).inverseSurvivalProbability((1 - level) / 2);
    double factor = Math.exp(z * Math.sqrt(Math.log1p(cv * cv)));
    return new LogNormalLimits(estimate / factor, estimate * factor);
  }
}
