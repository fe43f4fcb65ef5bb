package org.codend.statistics.design;

import java.util.List;

/** A main effect, or the interaction of several covariates. */
public record Term(List<String> covariates) {
  public Term {
    covariates = List.copyOf(covariates);
  }

  public static Term of(String... covariates) {
    return new Term(List.of(covariates));
  }

  public String name() {
    return String.join(":", covariates);
  }
}
