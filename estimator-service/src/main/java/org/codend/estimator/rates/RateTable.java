package org.codend.estimator.rates;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.codend.model.strata.Stratum;

/** The rates of some species. */
@FunctionalInterface
public interface RateTable {
  /** The rate of a full stratum, year included. It need not be one that the fleet fished. */
  Rate at(Stratum stratum);

  /** This table, computing once for all strata with the same key. */
  default <K> RateTable remembered(Function<Stratum, K> key) {
    Map<K, Rate> known = new HashMap<>();
    return stratum -> known.computeIfAbsent(key.apply(stratum), ignored -> at(stratum));
  }
}
