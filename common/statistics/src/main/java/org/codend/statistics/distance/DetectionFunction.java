package org.codend.statistics.distance;

import java.util.OptionalDouble;

/**
 * The chance g(x) of seeing a group at perpendicular distance x, with g(0) = 1.
 *
 * <p>With y = x / truncation, g = key(y) (1 + a1 y^4 + a2 y^6 + ...): the simple polynomial series
 * of Buckland et al. (1993). The parameters are the key's, then the a's.
 */
public record DetectionFunction(KeyFunction key, double[] parameters, double truncation) {
  private static final int SHAPE_CHECK_POINTS = 200;
  private static final double SHAPE_TOLERANCE = 1e-6;

  public double at(double distance) {
    double y = distance / truncation;
    double series = 1;
    double power = y * y;
    for (int i = key.parameterCount(); i < parameters.length; i++) {
      power *= y * y;
      series += parameters[i] * power;
    }
    return key.at(y, parameters) * series;
  }

  /** The integral of g up to the truncation distance (Epperly et al. 2002, equation 5). */
  public double effectiveHalfWidth() {
    return area(0, truncation);
  }

  public int adjustments() {
    return parameters.length - key.parameterCount();
  }

  /** In the unit of the distances; infinite for a half-normal that does not fall. */
  public double scale() {
    return key.scale(parameters) * truncation;
  }

  /** Empty unless the key is the hazard rate. */
  public OptionalDouble shape() {
    return key == KeyFunction.HAZARD_RATE
        ? OptionalDouble.of(Math.exp(parameters[1]))
        : OptionalDouble.empty();
  }

  double area(double from, double to) {
    return Quadrature.integrate(this::at, from, to);
  }

  DetectionFunction with(double[] otherParameters) {
    return new DetectionFunction(key, otherParameters, truncation);
  }

  /** Whether g never rises and never turns negative, which adjustments do not ensure. */
  boolean declines() {
    double lowest = 1;
    for (int i = 1; i <= SHAPE_CHECK_POINTS; i++) {
      double g = at(truncation * i / SHAPE_CHECK_POINTS);
      if (g < -SHAPE_TOLERANCE || g > lowest + SHAPE_TOLERANCE) {
        return false;
      }
      lowest = Math.min(lowest, g);
    }
    return true;
  }
}
