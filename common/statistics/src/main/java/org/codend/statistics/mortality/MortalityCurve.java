package org.codend.statistics.mortality;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.codend.statistics.uncertainty.Resampler;
import org.codend.statistics.uncertainty.Uncertain;

/**
 * logit(chance of death) = intercept + slope x minutes towed, with the errors of the coefficients.
 */
public record MortalityCurve(
    double intercept, double slope, double interceptSe, double slopeSe, double correlation) {

  public double at(double minutes) {
    return logistic(intercept + slope * minutes);
  }

  /**
   * The share of held animals that die: sum t m(min(t, limit)) / sum t over the tows. Each tow
   * weighs as its duration t, since longer tows meet more animals. Under a limit the fleet is taken
   * to fish the same time in shorter tows.
   *
   * <p>The coefficients are bivariate normal. The sampling error of the tows shifts the share on
   * the logit scale, so that no replicate leaves 0 to 1.
   *
   * @param curveName shares that name the same curve have the same errors in its coefficients
   * @param towsName likewise for the sample of tows
   */
  public Uncertain over(
      TowTimes tows, double limit, Resampler resampler, String curveName, String towsName) {
    DoubleUnaryOperator dying = t -> at(Math.min(t, limit));
    DoubleUnaryOperator rise = t -> dying.applyAsDouble(t) * (1 - dying.applyAsDouble(t));
    double share = tows.mean(dying);
    double spread = share * (1 - share);
    double logitSe = spread > 0 ? tows.standardError(dying) / spread : 0;

    Uncertain first = resampler.figure(curveName + " intercept", 0, 1);
    Uncertain second = resampler.figure(curveName + " slope", 0, 1);
    Uncertain slopeError =
        first.times(correlation).plus(second.times(Math.sqrt(1 - correlation * correlation)));
    return Uncertain.apply(
        List.of(
            first.times(interceptSe),
            slopeError.times(slopeSe),
            resampler.figure(towsName, 0, logitSe)),
        errors -> {
          double a = intercept + errors[0];
          double b = slope + errors[1];
          double drawn = tows.mean(t -> logistic(a + b * Math.min(t, limit)));
          return drawn / (drawn + (1 - drawn) * Math.exp(-errors[2]));
        },
        new double[] {
          tows.mean(rise), tows.mean(t -> rise.applyAsDouble(t) * Math.min(t, limit)), spread
        });
  }

  private static double logistic(double logOdds) {
    return 1 / (1 + StrictMath.exp(-logOdds));
  }
}
