package org.codend.statistics.glm;

import java.util.Arrays;
import java.util.Optional;
import org.codend.statistics.design.ModelMatrix;

/**
 * What R's {@code summary} gives for a full fit, from the rows before they were collapsed.
 *
 * @param dispersion Pearson's statistic over the residual degrees of freedom
 * @param unscaledCovariance the inverse expected information of the coefficients; for a
 *     zero-inflated model, as in {@code pscl}, their part of the inverse observed information
 */
public record GlmSummary(
    int rows, int residualDf, double deviance, double dispersion, double[][] unscaledCovariance) {

  public static GlmSummary of(GlmFit fit) {
    Response response = fit.response();
    Family family = fit.family();
    int rows = 0;
    double deviance = 0;
    double pearson = 0;
    for (int row = 0; row < response.values().length; row++) {
      double weight = response.weights()[row];
      if (weight > 0) {
        double y = response.values()[row];
        double eta = fit.fitted(row);
        double residual = y - family.mean(eta, fit.shape());
        double variance = family.variance(eta, fit.shape());
        rows++;
        deviance += weight * family.deviance(y, eta, fit.shape());
        pearson += variance > 0 ? weight * residual * residual / variance : 0;
      }
    }
    int degrees = rows - fit.rank() - (family instanceof ZeroInflatedPoisson ? 1 : 0);
    return new GlmSummary(
        rows, degrees, deviance, degrees > 0 ? pearson / degrees : Double.NaN, covariance(fit));
  }

  private static double[][] covariance(GlmFit fit) {
    Regression regression = fit.regression;
    int columns = regression.matrix.columns();
    boolean observed = regression.family instanceof ZeroInflatedPoisson;
    int order = observed ? regression.parameters() : columns;
    double[] matrix =
        observed
            ? Surface.at(regression, fit.cells, fit.parameters).hessian(regression.matrix)
            : expectedInformation(fit);
    Optional<Information> information = fit.factor(matrix, order);
    double[][] covariance = new double[columns][columns];
    for (int column = 0; column < columns; column++) {
      double[] basis = new double[order];
      basis[column] = 1;
      if (information.isPresent()) {
        covariance[column] = Arrays.copyOf(information.get().solve(basis), columns);
      } else {
        Arrays.fill(covariance[column], Double.NaN);
      }
    }
    return covariance;
  }

  private static double[] expectedInformation(GlmFit fit) {
    Regression regression = fit.regression;
    double[] weights = new double[regression.matrix.patterns()];
    for (int cell = 0; cell < regression.cellPattern.length; cell++) {
      weights[regression.cellPattern[cell]] +=
          fit.cells.weights()[cell]
              * regression.family.information(
                  regression.predictor(cell, fit.parameters), fit.shape());
    }
    return regression.matrix.crossProduct(weights, regression.matrix.columns());
  }

  /** The variance of a pattern's predictor at unit dispersion. */
  public double unscaledVariance(ModelMatrix matrix, int pattern) {
    double variance = 0;
    for (int entry = matrix.starts()[pattern]; entry < matrix.starts()[pattern + 1]; entry++) {
      variance +=
          matrix.values()[entry] * matrix.dot(pattern, unscaledCovariance[matrix.indices()[entry]]);
    }
    return variance;
  }
}
