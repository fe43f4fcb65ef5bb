package org.codend.benchmarks.coverage;

import java.util.List;
import org.codend.model.study.StudyFile;

/** A method under test, as the study settings that choose it. */
record Method(String title, String settings) {
  static final Method GAMMA =
      new Method("Ratio, gamma interval", "uncertainty: {method: linearised, interval: gamma}");
  static final Method GAMMA_STATED =
      new Method(
          "Ratio, gamma interval, dispersion 5", GAMMA.settings + "\nrare_events: {dispersion: 5}");
  static final Method BCA = new Method("Ratio, BCa", "uncertainty: {replicates: 500}");
  static final Method BAYES =
      new Method("Gamma-Poisson", "rates: {method: gamma-poisson}\n" + BCA.settings);

  static final List<Method> ALL =
      List.of(
          GAMMA,
          new Method(
              "Ratio, gamma interval, bootstrap variance",
              "uncertainty: {interval: gamma, replicates: 500}"),
          BCA,
          new Method("Ratio, percentile", "uncertainty: {interval: percentile, replicates: 500}"),
          new Method("Ratio, normal", "uncertainty: {method: linearised}"),
          new Method("Ratio, log-normal", "uncertainty: {method: linearised, interval: lognormal}"),
          BAYES,
          new Method(
              "Gamma-Poisson, partly pooled",
              "rates: {method: gamma-poisson, prior: {partial_pooling: true}}\n" + BCA.settings),
          new Method(
              "Ratio, gamma interval, pooled to 40 trips",
              GAMMA.settings + "\nrates: {pool: {min_trips: 40, order: [all]}}"));

  StudyFile file() {
    String source =
        """
        id: simulated
        effort: {observed: {column: hours}, fleet: {column: hours}}
        strata: {area: {}}
        groups: {all: {species: [animal]}}
        """;
    return StudyFile.read("simulated.yaml", source + settings);
  }
}
