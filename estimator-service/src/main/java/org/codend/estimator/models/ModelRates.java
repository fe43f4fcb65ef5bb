package org.codend.estimator.models;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.codend.estimator.engine.ScenarioRun;
import org.codend.estimator.engine.StudyFailure;
import org.codend.estimator.models.fitting.FittedModel;
import org.codend.estimator.models.fitting.SampledTows;
import org.codend.estimator.rates.Rate;
import org.codend.estimator.rates.RateTable;
import org.codend.estimator.sample.Design;
import org.codend.estimator.sample.Species;
import org.codend.model.study.Study;
import org.codend.statistics.design.UnfitModelException;

/** Rates predicted by a regression model. One instance remembers a scenario's fits. */
public final class ModelRates {
  private final Map<Species, FittedModel> fits = new HashMap<>();

  private ModelRates() {}

  public static RateTable fit(ScenarioRun run, Species species) {
    SampledTows tows = SampledTows.of(design(run), species);
    if (tows.size() == 0) {
      return stratum -> new Rate.Missing("no tow was sampled for " + species);
    }
    try {
      FittedModel fitted =
          new FittedModel(run, Objects.requireNonNull(run.study().rates().model()), tows);
      run.shared(ModelRates.class, ModelRates::new).fits.put(species, fitted);
      return fitted;
    } catch (UnfitModelException unfit) {
      throw new StudyFailure(
          "The model of " + species + " cannot be fitted: " + unfit.getMessage() + ".");
    }
  }

  /** The species' model, if the scenario has fitted one. */
  static Optional<FittedModel> of(ScenarioRun run, Species species) {
    return Optional.ofNullable(run.shared(ModelRates.class, ModelRates::new).fits.get(species));
  }

  /**
   * Units are resampled within the strata of {@code rates.by}, and without it from all the tows.
   */
  private static Design design(ScenarioRun run) {
    Study study = run.study();
    return study.rates().by() != null
        ? run.design()
        : run.data()
            .design(study.with(RateVariants.unstratified(study.rates()), study.uncertainty()));
  }
}
