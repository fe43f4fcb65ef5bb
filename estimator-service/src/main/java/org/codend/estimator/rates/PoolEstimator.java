package org.codend.estimator.rates;

import org.codend.estimator.sample.Pool;
import org.codend.estimator.sample.Species;
import org.codend.model.results.Origin;
import org.codend.model.results.Support;
import org.codend.statistics.uncertainty.Uncertain;

/** Estimates one rate from a pool in which the species was sampled with some effort. */
@FunctionalInterface
public interface PoolEstimator {
  Uncertain estimate(Pool pool);

  /**
   * The pool's rate with its support; missing if nothing was observed or the estimate is not
   * finite.
   */
  default Rate rate(Pool pool, Species species, Origin origin) {
    Support support = pool.support(species);
    if (support.effort() <= 0) {
      return new Rate.Missing(
          pool.cells().isEmpty() ? "not observed" : "not sampled for " + species);
    }
    Uncertain value = estimate(pool);
    return Double.isFinite(value.value())
        ? new Rate.Known(value, origin, pool.label(), support)
        : new Rate.Missing("the method gives no rate for " + pool.label());
  }
}
