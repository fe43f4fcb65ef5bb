package org.codend.statistics.glm;

import java.util.Arrays;
import org.codend.statistics.design.ModelMatrix;
import org.codend.statistics.design.Partition;

/**
 * A regression reduced to sufficient statistics. Rows that share a covariate pattern and an offset
 * (and a response, in a family with a shape) form a cell, and the rows of one sampling unit in a
 * cell form an entry. Reweighting costs one pass over the entries and an iteration one pass over
 * the cells, however many rows there were. Safe to share between threads.
 */
public final class Regression {
  /** The weight and mean response of each cell, and the weighted sum of squared responses. */
  record Cells(double[] weights, double[] means, double squares) {}

  final Family family;
  final ModelMatrix matrix;
  final Response response;
  final int units;
  final int[] cellPattern;
  final double[] cellOffset;
  final int[] entryUnit;
  final int[] entryCell;
  final double[] entryWeight;
  final double[] entrySum;
  final double[] entrySquares;

  /** Collapses the rows, each of which belongs to the sampling unit that {@code unitOf} gives. */
  public Regression(Family family, ModelMatrix matrix, Response response, int[] unitOf, int units) {
    this.family = family;
    this.matrix = matrix;
    this.response = response;
    this.units = units;
    Partition cells =
        Partition.of(unitOf.length, row -> response.weights()[row] > 0)
            .splitBy(row -> matrix.patternOf()[row])
            .splitBy(row -> response.offsets()[row])
            .splitBy(row -> family.hasShape() ? response.values()[row] : 0);
    cellPattern = Arrays.stream(cells.firstRows()).map(row -> matrix.patternOf()[row]).toArray();
    if (Arrays.stream(cellPattern).anyMatch(pattern -> pattern < 0)) {
      throw new IllegalArgumentException("A row with a missing covariate cannot be fitted");
    }
    cellOffset =
        Arrays.stream(cells.firstRows()).mapToDouble(row -> response.offsets()[row]).toArray();
    Partition entries = cells.splitBy(row -> unitOf[row]);
    entryUnit = Arrays.stream(entries.firstRows()).map(row -> unitOf[row]).toArray();
    entryCell = Arrays.stream(entries.firstRows()).map(row -> cells.groupOf()[row]).toArray();
    entryWeight = new double[entries.size()];
    entrySum = new double[entries.size()];
    entrySquares = new double[entries.size()];
    for (int row = 0; row < unitOf.length; row++) {
      int entry = entries.groupOf()[row];
      if (entry >= 0) {
        double weighted = response.weights()[row] * response.values()[row];
        entryWeight[entry] += response.weights()[row];
        entrySum[entry] += weighted;
        entrySquares[entry] += weighted * response.values()[row];
      }
    }
  }

  /** The maximum likelihood fit with every unit counted once. */
  public GlmFit fit() {
    double[] once = new double[units];
    Arrays.fill(once, 1);
    return GlmFit.of(this, cells(once), null);
  }

  Cells cells(double[] unitWeights) {
    double[] weights = new double[cellPattern.length];
    double[] means = new double[cellPattern.length];
    double squares = 0;
    for (int entry = 0; entry < entryUnit.length; entry++) {
      double times = unitWeights[entryUnit[entry]];
      weights[entryCell[entry]] += times * entryWeight[entry];
      means[entryCell[entry]] += times * entrySum[entry];
      squares += times * entrySquares[entry];
    }
    for (int cell = 0; cell < means.length; cell++) {
      means[cell] = weights[cell] > 0 ? means[cell] / weights[cell] : 0;
    }
    return new Cells(weights, means, squares);
  }

  /** The coefficients, then the shape if the family has one. */
  int parameters() {
    return matrix.columns() + (family.hasShape() ? 1 : 0);
  }

  double shape(double[] parameters) {
    return family.hasShape() ? parameters[matrix.columns()] : 0;
  }

  double predictor(int cell, double[] parameters) {
    return matrix.dot(cellPattern[cell], parameters) + cellOffset[cell];
  }
}
