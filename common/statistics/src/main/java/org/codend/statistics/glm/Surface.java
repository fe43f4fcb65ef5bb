package org.codend.statistics.glm;

import org.codend.statistics.design.ModelMatrix;

/**
 * The loss of a regression at one point, with what a Newton step from there needs.
 *
 * @param magnitude the sum of the cells' absolute losses, which bounds the rounding error
 * @param slopes the slope of the loss in each pattern's predictor
 * @param curvatures likewise its curvature
 * @param crosses likewise its mixed derivative with the shape
 */
record Surface(
    double[] parameters,
    double loss,
    double magnitude,
    double[] slopes,
    double[] curvatures,
    double[] crosses,
    double shapeSlope,
    double shapeCurvature) {

  static Surface at(Regression regression, Regression.Cells cells, double[] parameters) {
    int patterns = regression.matrix.patterns();
    double[] slopes = new double[patterns];
    double[] curvatures = new double[patterns];
    double[] crosses = new double[patterns];
    double shape = regression.shape(parameters);
    double total = 0;
    double magnitude = 0;
    double shapeSlope = 0;
    double shapeCurvature = 0;
    Loss loss = new Loss();
    for (int cell = 0; cell < cells.weights().length; cell++) {
      double weight = cells.weights()[cell];
      if (weight > 0) {
        int pattern = regression.cellPattern[cell];
        regression.family.evaluate(
            cells.means()[cell], regression.predictor(cell, parameters), shape, loss);
        total += weight * loss.value;
        magnitude += weight * Math.abs(loss.value);
        slopes[pattern] += weight * loss.slope;
        curvatures[pattern] += weight * loss.curvature;
        crosses[pattern] += weight * loss.cross;
        shapeSlope += weight * loss.shapeSlope;
        shapeCurvature += weight * loss.shapeCurvature;
      }
    }
    return new Surface(
        parameters, total, magnitude, slopes, curvatures, crosses, shapeSlope, shapeCurvature);
  }

  double[] gradient(ModelMatrix matrix) {
    return collect(matrix, slopes, shapeSlope);
  }

  /** The observed information, row by row. */
  double[] hessian(ModelMatrix matrix) {
    int order = parameters.length;
    double[] hessian = matrix.crossProduct(curvatures, order);
    if (order > matrix.columns()) {
      double[] border = collect(matrix, crosses, shapeCurvature);
      for (int column = 0; column < order; column++) {
        hessian[column * order + order - 1] = border[column];
        hessian[(order - 1) * order + column] = border[column];
      }
    }
    return hessian;
  }

  private double[] collect(ModelMatrix matrix, double[] byPattern, double forShape) {
    double[] vector = new double[parameters.length];
    for (int pattern = 0; pattern < byPattern.length; pattern++) {
      matrix.addTo(vector, pattern, byPattern[pattern]);
    }
    if (vector.length > matrix.columns()) {
      vector[matrix.columns()] = forShape;
    }
    return vector;
  }
}
