package org.codend.statistics.catchmodel;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.codend.statistics.design.ModelMatrix;
import org.codend.statistics.glm.Gaussian;
import org.codend.statistics.glm.GlmFit;
import org.codend.statistics.glm.GlmSummary;
import org.codend.statistics.glm.Response;

/**
 * Least squares on log10(CPUE + 1), as in Ortiz and Andrews (2008). The rate is 10^(y + 1.1513 s^2)
 * - 1, or zero where that is negative; 1.1513 is ln(10) / 2. The result depends on the unit of
 * effort.
 */
public record LogCpueCatch() implements CatchFamily {
  private static final double LN_10 = Math.log(10);
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  @Override
  public String name() {
    return "log-cpue";
  }

  @Override
  public Scale scale() {
    return Scale.TRANSFORMED;
  }

  @Override
  public List<Component> components(Tows tows) {
    Response logs =
        Response.of(tows.size(), tow -> Math.log1p(tows.rate(tow)) / LN_10, tow -> 1, tow -> 0);
    return List.of(
        new Component("log10(CPUE + 1)", new Gaussian(), logs, true, LogCpueCatch::backTransform));
  }

  private static double backTransform(double predictor, double variance) {
    return Math.max(0, Math.expm1(LN_10 * (predictor + LN_10 / 2 * variance)));
  }

  /**
   * The paper's variance of a predicted rate, (CPUE + 1)^2 (K + C - KC), where K = ln(10)^2 se^2
   * and C = ln(10)^4 s^4 / (2 df). The paper prints s^2 in C, but its constant belongs with s^4.
   */
  public static double variance(GlmFit fit, GlmSummary summary, ModelMatrix matrix, int pattern) {
    double residual = LN_10 * LN_10 * fit.auxiliary();
    double k = residual * summary.unscaledVariance(matrix, pattern);
    double c = residual * residual / (2.0 * summary.residualDf());
    double shifted = backTransform(fit.predictor(matrix, pattern), fit.auxiliary()) + 1;
    return shifted * shifted * (k + c - k * c);
  }

  @Override
  public CatchDistribution distribution(CatchFit fit) {
    GlmFit part = fit.part(0);
    double deviation = Math.sqrt(GlmSummary.of(part).deviance() / fit.tows().size());
    IntToDoubleFunction score =
        tow -> (part.response().values()[tow] - part.fitted(tow)) / deviation;
    IntToDoubleFunction cumulative = tow -> NORMAL.cumulativeProbability(score.applyAsDouble(tow));
    return new CatchDistribution(
        tow -> NORMAL.logDensity(score.applyAsDouble(tow)) - Math.log(deviation),
        cumulative,
        cumulative,
        1,
        List.of());
  }
}
