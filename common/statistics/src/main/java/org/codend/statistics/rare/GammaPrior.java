package org.codend.statistics.rare;

/**
 * A gamma prior on a catch rate, with mean shape / effort.
 *
 * @param shape as good as this many independent takes
 * @param effort in this much observed effort; zero claims no knowledge of the rate's scale
 */
public record GammaPrior(double shape, double effort) {
  public static final GammaPrior JEFFREYS = new GammaPrior(0.5, 0);

  public GammaPrior {
    if (!(shape > 0 && effort >= 0 && Double.isFinite(shape + effort))) {
      throw new IllegalArgumentException(
          "A prior needs a shape above 0 and an effort of 0 or more");
    }
  }
}
