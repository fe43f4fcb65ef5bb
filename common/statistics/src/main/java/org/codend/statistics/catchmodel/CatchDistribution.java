package org.codend.statistics.catchmodel;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The fitted distribution of each tow's catch, evaluated at what it caught.
 *
 * @param logLikelihood a tow's log probability or log density
 * @param below the probability of a smaller catch
 * @param atMost the probability of a catch no larger
 * @param extraParameters how many parameters were estimated besides the coefficients
 * @param parameters those of them that an analyst would look at
 */
public record CatchDistribution(
    IntToDoubleFunction logLikelihood,
    IntToDoubleFunction below,
    IntToDoubleFunction atMost,
    int extraParameters,
    List<Parameter> parameters) {

  /** A named parameter of the distribution. */
  public record Parameter(String name, double value) {}

  /** The probability that a tow catches at most a count, which is not negative. */
  interface Cumulative {
    double at(int tow, double count);
  }

  static CatchDistribution ofCounts(
      Tows tows,
      IntToDoubleFunction logLikelihood,
      Cumulative cumulative,
      List<Parameter> parameters) {
    double[] catches = tows.catches();
    return new CatchDistribution(
        logLikelihood,
        tow -> catches[tow] == 0 ? 0 : cumulative.at(tow, Math.ceil(catches[tow]) - 1),
        tow -> cumulative.at(tow, Math.ceil(catches[tow])),
        parameters.size(),
        parameters);
  }
}
