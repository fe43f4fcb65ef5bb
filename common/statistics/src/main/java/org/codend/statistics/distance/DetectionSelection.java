package org.codend.statistics.distance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Every detection model that was tried on one set of distances. */
public record DetectionSelection(List<DetectionFit> candidates) {

  /** Fits each key, then adds polynomial terms one at a time for as long as AIC falls. */
  public static DetectionSelection of(
      Distances distances, List<KeyFunction> keys, int mostAdjustments) {
    DetectionFitter fitter = new DetectionFitter(distances);
    List<DetectionFit> candidates = new ArrayList<>();
    for (KeyFunction key : keys) {
      DetectionFit latest = fitter.fit(key);
      candidates.add(latest);
      double aicToBeat = Double.POSITIVE_INFINITY;
      while (latest instanceof DetectionFit.Fitted fitted
          && fitted.aic() < aicToBeat
          && fitted.adjustments() < mostAdjustments) {
        aicToBeat = fitted.aic();
        latest = fitter.extend(fitted.function());
        candidates.add(latest);
      }
    }
    return new DetectionSelection(List.copyOf(candidates));
  }

  /** The fit with the lowest AIC; empty when every model was rejected. */
  public Optional<DetectionFit.Fitted> best() {
    return candidates.stream()
        .filter(DetectionFit.Fitted.class::isInstance)
        .map(DetectionFit.Fitted.class::cast)
        .min(Comparator.comparingDouble(DetectionFit.Fitted::aic));
  }
}
