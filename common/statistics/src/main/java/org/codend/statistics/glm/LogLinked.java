package org.codend.statistics.glm;

/** A family whose predictor is the logarithm of a rate. */
interface LogLinked extends Family {
  @Override
  default double link(double mean) {
    return Math.log(mean);
  }

  @Override
  default double inverseLink(double eta) {
    return Math.exp(eta);
  }
}
