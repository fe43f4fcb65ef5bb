package org.codend.statistics.glm;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * What a regression explains, row by row.
 *
 * @param weights prior weights; a row of weight zero is left out
 * @param offsets known additions to the linear predictor
 */
public record Response(double[] values, double[] weights, double[] offsets) {
  public static Response of(
      int rows, IntToDoubleFunction value, IntToDoubleFunction weight, IntToDoubleFunction offset) {
    Response response = new Response(new double[rows], new double[rows], new double[rows]);
    Arrays.setAll(response.weights, weight);
    Arrays.setAll(response.values, row -> response.weights[row] > 0 ? value.applyAsDouble(row) : 0);
    Arrays.setAll(response.offsets, offset);
    return response;
  }
}
