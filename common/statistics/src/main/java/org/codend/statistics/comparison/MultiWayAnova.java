package org.codend.statistics.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.codend.statistics.design.Covariate;
import org.codend.statistics.design.Design;
import org.codend.statistics.design.Frame;
import org.codend.statistics.design.ModelMatrix;
import org.codend.statistics.design.Term;
import org.codend.statistics.glm.Gaussian;
import org.codend.statistics.glm.GlmSummary;
import org.codend.statistics.glm.Regression;
import org.codend.statistics.glm.Response;

/**
 * Analysis of variance by main effects. Each factor is tested after all the others, as R's {@code
 * drop1} does, so that their order does not matter in unbalanced data.
 */
public final class MultiWayAnova {
  /** One factor's part. It has no test if it adds nothing to the others, or nothing varies. */
  public record Effect(String factor, int degrees, double sumOfSquares, Optional<FTest> test) {}

  private MultiWayAnova() {}

  /** Throws UnfitModelException if the factors have too many levels. */
  public static List<Effect> of(double[] values, List<Covariate> factors) {
    Frame frame = new Frame(values.length, factors);
    List<String> names = factors.stream().map(Covariate::name).toList();
    GlmSummary full = leastSquares(values, frame, names);
    boolean varies = Arrays.stream(values).anyMatch(value -> value != values[0]);
    List<Effect> effects = new ArrayList<>();
    for (String name : names) {
      List<String> others = names.stream().filter(other -> !other.equals(name)).toList();
      GlmSummary without = leastSquares(values, frame, others);
      int degrees = without.residualDf() - full.residualDf();
      double squares = degrees == 0 ? 0 : Math.max(0, without.deviance() - full.deviance());
      double f = squares / degrees / full.dispersion();
      Optional<FTest> test =
          varies && Double.isFinite(f)
              ? Optional.of(new FTest(f, degrees, full.residualDf()))
              : Optional.empty();
      effects.add(new Effect(name, degrees, squares, test));
    }
    return effects;
  }

  private static GlmSummary leastSquares(double[] values, Frame frame, List<String> factors) {
    int rows = values.length;
    ModelMatrix matrix = Design.of(factors.stream().map(Term::of).toList(), frame).encode(frame);
    Response response = Response.of(rows, row -> values[row], row -> 1, row -> 0);
    return GlmSummary.of(new Regression(new Gaussian(), matrix, response, new int[rows], 1).fit());
  }
}
