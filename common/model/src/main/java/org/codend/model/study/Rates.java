package org.codend.model.study;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.codend.model.binding.Default;
import org.codend.model.binding.Doc;
import org.codend.model.study.deaths.Extrapolation;
import org.codend.model.study.deaths.GivenRate;
import org.codend.model.study.models.Model;
import org.codend.model.study.models.ReferenceYears;
import org.codend.model.study.rare.Leaning;
import org.codend.model.study.rare.Pooling;
import org.codend.model.study.rare.Prior;
import org.jspecify.annotations.Nullable;

/** How catch per unit of effort is estimated, and how strata without observations get a rate. */
public record Rates(
    @Doc("The estimator.") @Default("ratio") Method method,
    @Doc("The dimensions by which rates differ; by default all, and the year. The rest are pooled.")
        @Nullable List<String> by,
    @Doc("Levels that share one rate: by dimension, each merged level and its members.")
        Map<String, Map<String, List<String>>> merge,
    @Doc(
            "Where a stratum without a rate takes one from. The first rule that yields a rate applies.")
        List<Borrowing> borrow,
    @Doc("Strata that are watched too little to estimate.")
        @Nullable MinimumCoverage minimumCoverage,
    @Doc("The regression of method model.") @Nullable Model model,
    @Doc("The mean rate of reference years, for years without observation.")
        @Nullable ReferenceYears reference,
    @Doc("Published or assumed rates, for strata with no raw data.") List<GivenRate> given,
    @Doc("Catchability carried to strata with a density but no rate.")
        List<Extrapolation> extrapolate,
    @Doc("The prior of method gamma-poisson.") @Nullable Prior prior,
    @Doc("Widens a sparse stratum's pool until it has enough trips.") @Nullable Pooling pool,
    @Doc("Leans a year's rate on the year before until enough trips are in.")
        @Nullable Leaning lean)
    implements Section {
  public enum Method {
    RATIO,
    MEAN_OF_RATIOS,
    DELTA_LOGNORMAL,
    PENNINGTON,
    MODEL,
    GAMMA_POISSON
  }

  @Override
  public boolean needsTows() {
    return method != Method.RATIO && method != Method.GAMMA_POISSON;
  }

  @Override
  public void check(Study study, Objections objections) {
    study.rateDimensions().forEach(dimension -> study.checkDimension(dimension, objections));
    if (method == Method.MODEL && model == null) {
      objections.add("method", "method model needs a model key that gives its family and terms");
    }
    merge.forEach(
        (dimension, merged) -> {
          Set<String> seen = new HashSet<>();
          for (String member : merged.values().stream().flatMap(List::stream).toList()) {
            study.checkLevel(dimension, member, objections);
            if (!seen.add(study.levelName(dimension, member))) {
              objections.add(member, "\"" + member + "\" is merged twice; keep it in one level");
            }
          }
          for (String name : merged.keySet()) {
            Dimension declared = study.strata().get(dimension);
            if (declared != null && declared.levels().containsKey(name) && !seen.contains(name)) {
              objections.add(
                  name,
                  "\""
                      + name
                      + "\" is already a level; list it as a member or choose another name");
            }
          }
        });
  }
}
