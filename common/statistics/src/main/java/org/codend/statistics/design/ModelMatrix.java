package org.codend.statistics.design;

/**
 * The distinct rows of a model matrix, in compressed sparse row form. Column 0 is the intercept.
 *
 * @param patternOf the pattern of each row of the table, or -1 for a row with a missing value or a
 *     level that the design does not have
 * @param starts where each pattern's entries begin, and lastly where they all end
 * @param indices the column of each entry, ascending within a pattern
 */
public record ModelMatrix(
    int[] patternOf, int columns, int[] starts, int[] indices, double[] values) {

  public int patterns() {
    return starts.length - 1;
  }

  /** The pattern's row times a vector. */
  public double dot(int pattern, double[] vector) {
    double sum = 0;
    for (int entry = starts[pattern]; entry < starts[pattern + 1]; entry++) {
      sum += values[entry] * vector[indices[entry]];
    }
    return sum;
  }

  /** Adds a multiple of the pattern's row to a vector. */
  public void addTo(double[] vector, int pattern, double multiple) {
    for (int entry = starts[pattern]; entry < starts[pattern + 1]; entry++) {
      vector[indices[entry]] += multiple * values[entry];
    }
  }

  /** X'WX, row by row, in the top left corner of a square matrix of the given order. */
  public double[] crossProduct(double[] weights, int order) {
    double[] product = new double[order * order];
    for (int pattern = 0; pattern < weights.length; pattern++) {
      if (weights[pattern] == 0) {
        continue;
      }
      for (int a = starts[pattern]; a < starts[pattern + 1]; a++) {
        double weighted = weights[pattern] * values[a];
        for (int b = starts[pattern]; b <= a; b++) {
          product[indices[a] * order + indices[b]] += weighted * values[b];
        }
      }
    }
    for (int row = 0; row < columns; row++) {
      for (int column = 0; column < row; column++) {
        product[column * order + row] = product[row * order + column];
      }
    }
    return product;
  }
}
