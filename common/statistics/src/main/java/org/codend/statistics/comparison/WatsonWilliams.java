package org.codend.statistics.comparison;

import java.util.Optional;

/**
 * The Watson-Williams test that two circular samples share a mean (Zar 1999; Berens 2009).
 *
 * <p>F = K (N - 2) (R1 + R2 - R) / (N - R1 - R2), where the R's are resultant lengths, K = 1 + 3 /
 * (8 kappa), and kappa is the von Mises concentration that belongs to r = (R1 + R2) / N.
 *
 * @param concentration r: 0 for values spread round the circle, 1 for values all alike
 */
public record WatsonWilliams(FTest test, double concentration) {
  private static final double LEAST_CONCENTRATION = 0.45;
  private static final double ROUNDING = 1e-12;

  /** Empty when a sample is empty, or the samples have no spread or no direction. */
  public static Optional<WatsonWilliams> of(CircularSample first, CircularSample second) {
    int n = first.size() + second.size();
    double within = first.resultant() + second.resultant();
    double r = within / n;
    if (first.size() == 0 || second.size() == 0 || r > 1 - ROUNDING || r < ROUNDING) {
      return Optional.empty();
    }
    double pooled = Math.hypot(first.cosines() + second.cosines(), first.sines() + second.sines());
    double correction = 1 + 3 / (8 * kappa(r));
    double f = correction * (n - 2) * Math.max(0, within - pooled) / (n - within);
    return Optional.of(new WatsonWilliams(new FTest(f, 1, n - 2), r));
  }

  /** Whether the values cluster enough for F to follow its distribution. */
  public boolean applicable() {
    return concentration >= LEAST_CONCENTRATION;
  }

  /** The usual three-piece approximation to the maximum-likelihood estimate. */
  private static double kappa(double r) {
    if (r < 0.53) {
      return 2 * r + Math.pow(r, 3) + 5 * Math.pow(r, 5) / 6;
    }
    return r < 0.85 ? -0.4 + 1.39 * r + 0.43 / (1 - r) : 1 / (r * (r - 1) * (r - 3));
  }
}
