package org.codend.estimator.totals;

import java.util.Map;
import org.codend.estimator.rates.Rate;
import org.codend.estimator.sample.FleetStratum;
import org.codend.estimator.sample.Species;
import org.codend.statistics.uncertainty.Uncertain;

/**
 * One fleet stratum's part in a group's totals.
 *
 * @param perEffort by quantity; empty if the stratum is unestimated, and then the rate is missing
 */
public record Term(
    Species species, FleetStratum fleet, Rate rate, Map<String, Uncertain> perEffort) {
  public boolean estimated() {
    return rate instanceof Rate.Known;
  }

  /** The share of the stratum's effort that the totals lack. */
  public double unestimatedShare() {
    return rate instanceof Rate.Known known ? known.unestimatedShare() : 1;
  }
}
