package org.codend.estimator.rates;

import org.codend.estimator.deaths.FilledRates;
import org.codend.estimator.deaths.MeanOfRatios;
import org.codend.estimator.engine.ScenarioRun;
import org.codend.estimator.models.DeltaRates;
import org.codend.estimator.models.ModelRates;
import org.codend.estimator.models.ReferenceRates;
import org.codend.estimator.rare.GammaPoissonRates;
import org.codend.estimator.rare.PredictedTakes;
import org.codend.estimator.rare.SparseStrata;
import org.codend.estimator.sample.Design;
import org.codend.estimator.sample.Species;
import org.codend.model.results.Origin;
import org.codend.model.strata.Stratum;
import org.codend.statistics.ratio.RatioOfMeans;

/**
 * Builds a scenario's rates: the study's method, then stand-ins, then borrowing, then the coverage
 * rule.
 */
public final class RateMethods {
  private RateMethods() {}

  public static RateTable fit(ScenarioRun run, Species species) {
    RateTable fitted =
        switch (run.study().rates().method()) {
          case RATIO ->
              byPool(
                  run,
                  species,
                  pool -> RatioOfMeans.estimate(pool.samples(species), run.resampler()));
          case MEAN_OF_RATIOS -> byPool(run, species, MeanOfRatios.estimator(run, species));
          case DELTA_LOGNORMAL, PENNINGTON ->
              byPool(run, species, DeltaRates.estimator(run, species));
          case MODEL -> ModelRates.fit(run, species);
          case GAMMA_POISSON -> GammaPoissonRates.fit(run, species);
        };
    RateTable filled = FilledRates.fill(run, species, fitted);
    RateTable borrowed = new BorrowedRates(run.study(), species, filled);
    return CoverageRule.apply(run, PredictedTakes.add(run, species, borrowed));
  }

  private static RateTable byPool(ScenarioRun run, Species species, PoolEstimator estimator) {
    Design design = run.design();
    RateTable own =
        stratum ->
            design.rateStratum(stratum).levels().containsValue(Stratum.UNKNOWN)
                ? new Rate.Missing("its fleet effort falls in no stratum")
                : estimator.rate(
                    design.pool(design.rateStratum(stratum)), species, Origin.MEASURED);
    RateTable widened =
        SparseStrata.widen(run, species, estimator, own.remembered(design::rateStratum));
    return ReferenceRates.extend(run, species, widened);
  }
}
