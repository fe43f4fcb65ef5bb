package org.codend.statistics.mortality;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.codend.statistics.design.Covariate;
import org.codend.statistics.design.Design;
import org.codend.statistics.design.Frame;
import org.codend.statistics.design.ModelMatrix;
import org.codend.statistics.design.Term;
import org.codend.statistics.glm.Binomial;
import org.codend.statistics.glm.GlmFit;
import org.codend.statistics.glm.GlmSummary;
import org.codend.statistics.glm.Regression;
import org.codend.statistics.glm.Response;

/**
 * A logistic regression of death on tow time, with each animal independent.
 *
 * @param rSquare Cox and Snell's, 1 - exp((deviance - null deviance) / animals)
 */
public record MortalityFit(
    MortalityCurve curve,
    int animals,
    int deaths,
    double deviance,
    double rSquare,
    double somersD) {
  private static final String MINUTES = "minutes";

  /** Empty where no finite curve exists: tow time is constant, or parts the outcomes entirely. */
  public static Optional<MortalityFit> of(double[] minutes, boolean[] died) {
    int n = minutes.length;
    int deaths = (int) IntStream.range(0, n).filter(i -> died[i]).count();
    if (deaths == 0 || deaths == n) {
      return Optional.empty();
    }
    Frame frame = new Frame(n, List.of(new Covariate.Continuous(MINUTES, minutes)));
    ModelMatrix matrix = Design.of(List.of(Term.of(MINUTES)), frame).encode(frame);
    Response response = Response.of(n, i -> died[i] ? 1 : 0, i -> 1, i -> 0);
    GlmFit fit = new Regression(Binomial.LOGIT, matrix, response, new int[n], 1).fit();
    if (!fit.converged() || fit.separated() || fit.rank() < 2) {
      return Optional.empty();
    }
    GlmSummary summary = GlmSummary.of(fit);
    MortalityCurve curve = curve(fit.coefficients(), summary.unscaledCovariance());
    double share = (double) deaths / n;
    double nullDeviance = -2 * (deaths * Math.log(share) + (n - deaths) * Math.log1p(-share));
    double[] ranks = Arrays.stream(minutes).map(t -> Math.signum(curve.slope()) * t).toArray();
    return Optional.of(
        new MortalityFit(
            curve,
            n,
            deaths,
            summary.deviance(),
            -Math.expm1((summary.deviance() - nullDeviance) / n),
            SomersD.of(ranks, died)));
  }

  private static MortalityCurve curve(double[] coefficients, double[][] covariance) {
    double interceptSe = Math.sqrt(covariance[0][0]);
    double slopeSe = Math.sqrt(covariance[1][1]);
    double correlation = Math.max(-1, covariance[0][1] / (interceptSe * slopeSe));
    return new MortalityCurve(coefficients[0], coefficients[1], interceptSe, slopeSe, correlation);
  }
}
