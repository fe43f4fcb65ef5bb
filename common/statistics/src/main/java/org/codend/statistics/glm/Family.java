package org.codend.statistics.glm;

/**
 * An error distribution with its link. The loss is the negative log-likelihood at unit dispersion,
 * up to terms free of the parameters. A family may have one further parameter, its shape, which is
 * estimated with the coefficients; without one the loss must be linear in the response, which is
 * what lets rows be replaced by their mean.
 */
public interface Family {
  /** Writes the loss and its derivatives at the linear predictor eta. */
  void evaluate(double y, double eta, double shape, Loss loss);

  /** The expected curvature of the loss in eta. */
  double information(double eta, double shape);

  double link(double mean);

  double inverseLink(double eta);

  default double mean(double eta, double shape) {
    return inverseLink(eta);
  }

  /** The variance at unit dispersion. */
  double variance(double eta, double shape);

  double deviance(double y, double eta, double shape);

  /** Whether the response is one that only an infinite predictor fits exactly. */
  default boolean isExtreme(double y) {
    return y == 0;
  }

  default boolean hasShape() {
    return false;
  }
}
