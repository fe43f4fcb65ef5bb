package org.codend.model.study.models;

/** The distribution of a tow's catch. */
public enum ModelFamily {
  QUASI_POISSON,
  POISSON,
  NEGATIVE_BINOMIAL,
  ZERO_INFLATED_POISSON,
  QUASI_BINOMIAL,
  TWEEDIE,
  DELTA_LOGNORMAL,
  DELTA_GAMMA,
  /** Least squares on log10(CPUE + 1). */
  LOG_CPUE
}
