package org.codend.statistics.distance;

import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Gauss-Legendre integration on fixed panels. An adaptive rule would make the likelihood jump as
 * its panels change, which spoils the second derivatives.
 */
final class Quadrature {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8, 0, 1);
  private static final int PANELS = 24;

  private Quadrature() {}

  /** Panels narrow towards {@code from}, where a detection function may have a spike. */
  static double integrate(DoubleUnaryOperator function, double from, double to) {
    double sum = 0;
    for (int panel = 0; panel < PANELS; panel++) {
      double start = from + (to - from) * edge(panel);
      double width = (to - from) * (edge(panel + 1) - edge(panel));
      sum += width * RULE.integrate(t -> function.applyAsDouble(start + width * t));
    }
    return sum;
  }

  private static double edge(int panel) {
    double share = (double) panel / PANELS;
    return share * share * share;
  }
}
