package org.codend.statistics.distance;

import java.util.List;

/**
 * The basic shape of a detection function of y, the distance as a share of the truncation distance.
 * Its parameters come first in a model's parameter vector.
 */
public enum KeyFunction {
  /**
   * exp(-t y^2 / 2), with t = 1 / scale^2. Fitting t rather than the scale keeps the variance
   * finite when detection does not fall off at all (t = 0).
   */
  HALF_NORMAL("half-normal", 1) {
    @Override
    double at(double y, double[] parameters) {
      return Math.exp(-parameters[0] * y * y / 2);
    }

    @Override
    double scale(double[] parameters) {
      return 1 / Math.sqrt(parameters[0]);
    }

    @Override
    boolean allows(double[] parameters) {
      return parameters[0] >= 0 && scale(parameters) > SMALLEST_SCALE;
    }

    @Override
    List<double[]> starts(double typicalDistance) {
      return List.of(new double[] {1 / (typicalDistance * typicalDistance)});
    }
  },

  /** 1 - exp(-(y / scale)^-shape), fitted as the logarithms of scale and shape. */
  HAZARD_RATE("hazard-rate", 2) {
    @Override
    double at(double y, double[] parameters) {
      return -Math.expm1(-Math.exp(Math.exp(parameters[1]) * (parameters[0] - Math.log(y))));
    }

    @Override
    double scale(double[] parameters) {
      return Math.exp(parameters[0]);
    }

    @Override
    boolean allows(double[] parameters) {
      double scale = scale(parameters);
      return scale > SMALLEST_SCALE && scale < 10 && Math.abs(parameters[1]) < Math.log(30);
    }

    @Override
    List<double[]> starts(double typicalDistance) {
      double logScale = Math.log(typicalDistance);
      return List.of(new double[] {logScale, 0}, new double[] {logScale, Math.log(4)});
    }
  };

  static final double SMALLEST_SCALE = 1e-3;

  private final String label;
  private final int parameterCount;

  KeyFunction(String label, int parameterCount) {
    this.label = label;
    this.parameterCount = parameterCount;
  }

  public String label() {
    return label;
  }

  int parameterCount() {
    return parameterCount;
  }

  abstract double at(double y, double[] parameters);

  abstract double scale(double[] parameters);

  abstract boolean allows(double[] parameters);

  abstract List<double[]> starts(double typicalDistance);
}
