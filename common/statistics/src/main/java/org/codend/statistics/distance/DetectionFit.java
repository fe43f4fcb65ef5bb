package org.codend.statistics.distance;

/** What came of fitting one detection model. */
public sealed interface DetectionFit {
  KeyFunction key();

  int adjustments();

  /**
   * A maximum-likelihood fit.
   *
   * @param halfWidthCv by the delta method, from the observed information
   */
  record Fitted(
      DetectionFunction function, double logLikelihood, double halfWidthCv, GoodnessOfFit goodness)
      implements DetectionFit {
    @Override
    public KeyFunction key() {
      return function.key();
    }

    @Override
    public int adjustments() {
      return function.adjustments();
    }

    public double aic() {
      return 2 * (function.parameters().length - logLikelihood);
    }
  }

  /** A model that cannot be used, with the reason in an analyst's words. */
  record Rejected(KeyFunction key, int adjustments, String reason) implements DetectionFit {}
}
