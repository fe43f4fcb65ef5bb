package org.codend.estimator.rates.model.fitting;

import java.util.Arrays;
import java.util.function.Function;
import org.codend.statistics.catchmodel.CatchFit;
import org.codend.statistics.uncertainty.Resampler;
import org.codend.statistics.work.Interruption;

/**
 * A model refitted to every bootstrap replicate.
 *
 * @param rates for each mix of fleet effort, its rate in each replicate; NaN where the refit failed
 * @param notConverged replicates whose fit did not converge
 * @param undetermined other replicates that lost the tows needed for some rate
 * @param separated other replicates that separated, whose limiting rates are kept
 */
public record Refits(double[][] rates, int notConverged, int undetermined, int separated) {
  static Refits of(CatchFit fit, FleetMixes fleet, Units units, Resampler resampler) {
    double[][] rates = new double[fleet.size()][resampler.replicates()];
    int notConverged = 0;
    int undetermined = 0;
    int separated = 0;
    Function<double[], CatchFit> refits = resampler.isBootstrap() ? fit.quickRefits() : fit::refit;
    for (int replicate = 0; replicate < resampler.replicates() && fit.converged(); replicate++) {
      Interruption.checkRefit(replicate, resampler.replicates());
      CatchFit refit = refits.apply(units.weights(resampler, replicate));
      double[] totals = fleet.expansion().totals(refit);
      for (int mix = 0; mix < totals.length; mix++) {
        rates[mix][replicate] = refit.converged() ? totals[mix] : Double.NaN;
      }
      if (!refit.converged()) {
        notConverged++;
      } else if (Arrays.stream(totals).anyMatch(Double::isNaN)) {
        undetermined++;
      } else if (refit.separated()) {
        separated++;
      }
    }
    return new Refits(rates, notConverged, undetermined, separated);
  }
}
