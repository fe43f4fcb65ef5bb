package org.codend.statistics.rare;

/**
 * What observers saw in one stratum.
 *
 * @param priorShare the part of the prior that falls to this stratum when strata stand alone. The
 *     strata of one total share one prior: half a take for each would swamp a rare species
 */
public record Tally(double takes, double effort, double priorShare) {
  public Tally {
    if (!(takes >= 0 && effort > 0 && priorShare > 0)) {
      throw new IllegalArgumentException(
          "A stratum needs observed effort, a share of the prior and no negative catch");
    }
  }
}
