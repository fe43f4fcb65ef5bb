package org.codend.statistics.design;

import java.util.List;

/** A table of covariates. */
public record Frame(int rows, List<Covariate> covariates) {
  public Frame {
    covariates = List.copyOf(covariates);
    for (Covariate covariate : covariates) {
      if (covariate.size() != rows) {
        throw new IllegalArgumentException(covariate.name() + " must have " + rows + " values");
      }
    }
  }

  public Covariate get(String name) {
    return covariates.stream()
        .filter(covariate -> covariate.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("No covariate is named " + name));
  }
}
