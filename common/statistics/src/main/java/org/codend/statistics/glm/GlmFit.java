package org.codend.statistics.glm;

import java.util.Arrays;
import java.util.Optional;
import org.codend.statistics.design.Aliasing;
import org.codend.statistics.design.ModelMatrix;
import org.jspecify.annotations.Nullable;

/**
 * A fitted regression, which knows what it cannot say. Under separation the likelihood has no
 * maximum, but fitted values have limits: those patterns get an infinite predictor. A pattern that
 * the data do not determine gets NaN.
 */
public final class GlmFit {
  /** A fitted value within this share of the overall mean from 0 or 1 is at that limit. */
  private static final double AT_LIMIT = 1e-4;

  /** The intercept of data whose responses are all zero, negated, or all one. */
  private static final double FAR = 36;

  /** A shape beyond this is no start for a refit, since the loss is flat there. */
  private static final double FLAT_SHAPE = 6;

  final Regression regression;
  final Regression.Cells cells;
  final double[] parameters;
  private final boolean converged;
  private final double[] patternWeights;
  private final Aliasing aliasing;
  private final Aliasing finite;
  private final double typical;
  private final double residualVariance;

  private GlmFit(
      Regression regression,
      Regression.Cells cells,
      Newton.Outcome outcome,
      double[] patternWeights,
      Aliasing aliasing,
      double typical) {
    this.regression = regression;
    this.cells = cells;
    this.parameters = outcome.parameters();
    this.converged = outcome.converged();
    this.patternWeights = patternWeights;
    this.aliasing = aliasing;
    this.typical = typical;
    this.finite =
        sameSupport(patternWeights, outcome.informative())
            ? aliasing
            : Aliasing.of(regression.matrix, outcome.informative());
    this.residualVariance = regression.family instanceof Gaussian ? meanSquare() : Double.NaN;
  }

  static GlmFit of(Regression regression, Regression.Cells cells, @Nullable GlmFit full) {
    Family family = regression.family;
    double[] weights = new double[regression.matrix.patterns()];
    double weight = 0;
    double sum = 0;
    double offsets = 0;
    for (int cell = 0; cell < cells.weights().length; cell++) {
      weights[regression.cellPattern[cell]] += cells.weights()[cell];
      weight += cells.weights()[cell];
      sum += cells.weights()[cell] * cells.means()[cell];
      offsets += cells.weights()[cell] * regression.cellOffset[cell];
    }
    Aliasing aliasing =
        full != null && sameSupport(weights, full.patternWeights)
            ? full.aliasing
            : Aliasing.of(regression.matrix, weights);
    double[] start = new double[regression.parameters()];
    if (weight == 0 || family.isExtreme(sum / weight)) {
      start[0] = sum == 0 ? -FAR : FAR;
      return new GlmFit(
          regression,
          cells,
          new Newton.Outcome(start, true, new double[weights.length]),
          weights,
          aliasing,
          0);
    }
    double common = family.link(sum / weight);
    double typical = common - offsets / weight;
    start[0] = typical;
    Newton newton =
        new Newton(regression, cells, weights, aliasing, weight * family.information(common, 0));
    Newton.Outcome outcome = newton.from(full == null ? start : full.warmStart());
    if (!outcome.converged() && full != null) {
      outcome = newton.from(start);
    }
    return new GlmFit(regression, cells, outcome, weights, aliasing, typical);
  }

  private double[] warmStart() {
    double[] start = parameters.clone();
    if (regression.family.hasShape() && Math.abs(shape()) > FLAT_SHAPE) {
      start[start.length - 1] = Math.signum(shape());
    }
    return start;
  }

  private static boolean sameSupport(double[] first, double[] second) {
    for (int pattern = 0; pattern < first.length; pattern++) {
      if ((first[pattern] > 0) != (second[pattern] > 0)) {
        return false;
      }
    }
    return true;
  }

  private double meanSquare() {
    double squares = cells.squares();
    for (int cell = 0; cell < cells.weights().length; cell++) {
      double fitted = regression.predictor(cell, parameters);
      squares += cells.weights()[cell] * fitted * (fitted - 2 * cells.means()[cell]);
    }
    return residualWeight() > 0 ? Math.max(0, squares) / residualWeight() : Double.NaN;
  }

  double residualWeight() {
    return Arrays.stream(cells.weights()).sum() - rank();
  }

  /** The fit in which each sampling unit counts as many times as its weight says. */
  public GlmFit refit(double[] unitWeights) {
    return of(regression, regression.cells(unitWeights), this);
  }

  public Family family() {
    return regression.family;
  }

  public Response response() {
    return regression.response;
  }

  public boolean converged() {
    return converged;
  }

  /** Whether some coefficient has no finite estimate. */
  public boolean separated() {
    return finite.rank() < aliasing.rank();
  }

  public int rank() {
    return aliasing.rank();
  }

  public boolean isAliased(int column) {
    return aliasing.isAliased(column);
  }

  /** Whether the coefficient has a unique, finite estimate once aliased ones are left out. */
  public boolean isFinite(int column) {
    if (!separated()) {
      return !isAliased(column);
    }
    int columns = regression.matrix.columns();
    return finite.determines(
        new ModelMatrix(
            new int[1], columns, new int[] {0, 1}, new int[] {column}, new double[] {1}),
        0);
  }

  /** The coefficients, with zero for an aliased one. */
  public double[] coefficients() {
    return Arrays.copyOf(parameters, regression.matrix.columns());
  }

  public double shape() {
    return regression.shape(parameters);
  }

  /** The second parameter of a prediction: the residual variance of least squares, or the shape. */
  public double auxiliary() {
    return regression.family instanceof Gaussian ? residualVariance : shape();
  }

  /** The predictor of a fitted row, with its offset. It is finite even under separation. */
  public double fitted(int row) {
    return regression.matrix.dot(regression.matrix.patternOf()[row], parameters)
        + regression.response.offsets()[row];
  }

  /** The predictor of any pattern, without offset: infinite at a limit, NaN if undetermined. */
  public double predictor(ModelMatrix matrix, int pattern) {
    if (!converged || !aliasing.determines(matrix, pattern)) {
      return Double.NaN;
    }
    double eta = matrix.dot(pattern, parameters);
    if (!separated() || finite.determines(matrix, pattern)) {
      return eta;
    }
    Family family = regression.family;
    if (family.inverseLink(eta) < AT_LIMIT * family.inverseLink(typical)) {
      return Double.NEGATIVE_INFINITY;
    }
    boolean certain =
        family instanceof Binomial
            && family.inverseLink(-eta) < AT_LIMIT * family.inverseLink(-typical);
    return certain ? Double.POSITIVE_INFINITY : Double.NaN;
  }

  Optional<Information> factor(double[] information, int order) {
    return Information.of(information, order, aliasing);
  }
}
