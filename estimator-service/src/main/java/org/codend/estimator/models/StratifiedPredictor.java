package org.codend.estimator.models;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.codend.estimator.models.fitting.SampledTows;
import org.codend.model.study.Rates;
import org.codend.statistics.delta.DeltaSample;
import org.codend.statistics.selection.CrossValidation;

/** Predicts each tow's catch from the other tows of its rate stratum, for cross-validation. */
record StratifiedPredictor(Rates.Method method, SampledTows tows)
    implements CrossValidation.Predictor {
  @Override
  public double[] expectedCatches(double[] unitWeights) {
    Map<Integer, List<SampledTows.Row>> training =
        tows.rows().stream()
            .filter(row -> unitWeights[row.unit()] > 0)
            .collect(Collectors.groupingBy(SampledTows.Row::cell));
    Map<Integer, Double> rates = new HashMap<>();
    training.forEach((cell, rows) -> rates.put(cell, rate(rows)));
    return tows.rows().stream()
        .mapToDouble(row -> row.observation().effort() * rates.getOrDefault(row.cell(), Double.NaN))
        .toArray();
  }

  private double rate(List<SampledTows.Row> rows) {
    if (method == Rates.Method.RATIO) {
      return ratio(rows);
    }
    if (method == Rates.Method.MEAN_OF_RATIOS) {
      return rows.stream().mapToDouble(row -> ratio(List.of(row))).average().orElseThrow();
    }
    return DeltaRates.estimatorOf(method)
        .mean(
            rows.stream()
                .map(row -> DeltaSample.of(ratio(List.of(row))))
                .reduce(DeltaSample.EMPTY, (sum, tow) -> sum.plus(tow, 1)));
  }

  private static double ratio(List<SampledTows.Row> rows) {
    return rows.stream().mapToDouble(SampledTows.Row::caught).sum()
        / rows.stream().mapToDouble(row -> row.observation().effort()).sum();
  }
}
