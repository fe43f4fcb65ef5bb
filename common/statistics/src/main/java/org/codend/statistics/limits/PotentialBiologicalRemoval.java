package org.codend.statistics.limits;

/** The limit of the US Marine Mammal Protection Act, as Soldevilla et al. (2015) compute it. */
public final class PotentialBiologicalRemoval {
  /** The normal quantile of the 20th percentile, to the three decimals that assessments use. */
  private static final double Z = 0.842;

  private PotentialBiologicalRemoval() {}

  /** Nmin = Nbest / exp(0.842 sqrt(ln(1 + CV^2))). */
  public static double minimumAbundance(double best, double cv) {
    return best / StrictMath.exp(Z * Math.sqrt(StrictMath.log1p(cv * cv)));
  }

  /** PBR = Nmin x Rmax / 2 x the recovery factor. */
  public static double of(double minimumAbundance, double rmax, double recoveryFactor) {
    return minimumAbundance * rmax / 2 * recoveryFactor;
  }
}
