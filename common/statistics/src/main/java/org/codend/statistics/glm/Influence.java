package org.codend.statistics.glm;

import java.util.Arrays;
import java.util.Optional;

/**
 * The infinitesimal jackknife of a fit: the derivative of its parameters with respect to the weight
 * of each sampling unit, which is the inverse observed information times the unit's score.
 */
public final class Influence {
  private Influence() {}

  /** For each coefficient and lastly the auxiliary parameter, the influence of each unit. */
  public static double[][] of(GlmFit fit) {
    Regression regression = fit.regression;
    int columns = regression.matrix.columns();
    int order = regression.parameters();
    double[][] influence = new double[columns + 1][regression.units];
    Surface surface = Surface.at(regression, fit.cells, fit.parameters);
    Optional<Information> information = fit.factor(surface.hessian(regression.matrix), order);
    if (information.isEmpty()) {
      Arrays.stream(influence).forEach(values -> Arrays.fill(values, Double.NaN));
      return influence;
    }
    double[][] scores = scores(fit);
    for (int unit = 0; unit < regression.units; unit++) {
      double[] change = information.get().solve(scores[unit]);
      for (int parameter = 0; parameter < order; parameter++) {
        influence[parameter][unit] = change[parameter];
      }
    }
    if (regression.family instanceof Gaussian) {
      influence[columns] = onResidualVariance(fit);
    }
    return influence;
  }

  private static double[][] scores(GlmFit fit) {
    Regression regression = fit.regression;
    double[][] scores = new double[regression.units][regression.parameters()];
    Loss loss = new Loss();
    for (int entry = 0; entry < regression.entryUnit.length; entry++) {
      int cell = regression.entryCell[entry];
      double weight = regression.entryWeight[entry];
      double[] score = scores[regression.entryUnit[entry]];
      regression.family.evaluate(
          regression.entrySum[entry] / weight,
          regression.predictor(cell, fit.parameters),
          fit.shape(),
          loss);
      regression.matrix.addTo(score, regression.cellPattern[cell], -weight * loss.slope);
      if (regression.family.hasShape()) {
        score[score.length - 1] -= weight * loss.shapeSlope;
      }
    }
    return scores;
  }

  private static double[] onResidualVariance(GlmFit fit) {
    Regression regression = fit.regression;
    double degrees = fit.residualWeight();
    double[] influence = new double[regression.units];
    for (int entry = 0; entry < regression.entryUnit.length; entry++) {
      double weight = regression.entryWeight[entry];
      double fitted = regression.predictor(regression.entryCell[entry], fit.parameters);
      double squares =
          regression.entrySquares[entry]
              + fitted * (fitted * weight - 2 * regression.entrySum[entry]);
      influence[regression.entryUnit[entry]] += (squares - weight * fit.auxiliary()) / degrees;
    }
    return influence;
  }
}
