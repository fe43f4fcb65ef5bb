package org.codend.statistics.distance;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.codend.statistics.work.Interruption;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.PointValuePair;
import org.hipparchus.optim.SimplePointChecker;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.hipparchus.optim.nonlinear.scalar.noderiv.SimplexOptimizer;

/** Maximises a detection model's likelihood over declining curves, by the Nelder-Mead simplex. */
final class DetectionFitter {
  private static final int MOST_EVALUATIONS = 5_000;
  private static final double TOLERANCE = 1e-7;
  private static final double BOUNDARY_MARGIN = 0.01;

  private final Distances distances;

  DetectionFitter(Distances distances) {
    this.distances = distances;
  }

  DetectionFit fit(KeyFunction key) {
    return fit(key, key.starts(typicalDistance()));
  }

  /** The same model with one more polynomial term. */
  DetectionFit extend(DetectionFunction function) {
    double[] start = Arrays.copyOf(function.parameters(), function.parameters().length + 1);
    return fit(function.key(), List.of(start));
  }

  private DetectionFit fit(KeyFunction key, List<double[]> starts) {
    DetectionFunction model = new DetectionFunction(key, starts.getFirst(), distances.truncation());
    if (model.parameters().length > distances.mostParameters()) {
      return rejected(model, "too few sightings or distance bins for its parameters");
    }
    return starts.stream()
        .flatMap(start -> climb(model, start).stream())
        .flatMap(summit -> climb(model, summit.getPoint()).stream())
        .max(Comparator.comparingDouble(PointValuePair::getValue))
        .map(best -> judge(model.with(best.getPoint()), best.getValue()))
        .orElseGet(() -> rejected(model, "the fit did not converge"));
  }

  private DetectionFit judge(DetectionFunction function, double logLikelihood) {
    OptionalDouble variance =
        onBoundary(function)
            ? OptionalDouble.empty()
            : DeltaMethod.variance(
                parameters -> distances.logLikelihood(function.with(parameters)),
                parameters -> function.with(parameters).effectiveHalfWidth(),
                function.parameters());
    if (variance.isEmpty()) {
      return rejected(function, "the distances do not determine its parameters");
    }
    double cv = Math.sqrt(variance.getAsDouble()) / function.effectiveHalfWidth();
    return new DetectionFit.Fitted(
        function, logLikelihood, cv, GoodnessOfFit.of(distances, function));
  }

  /** Whether the search stopped only because it met the edge of the allowed parameters. */
  private static boolean onBoundary(DetectionFunction function) {
    for (int i = 0; i < function.key().parameterCount(); i++) {
      double[] further = function.parameters().clone();
      further[i] *= 1 + BOUNDARY_MARGIN;
      if (!function.key().allows(further)) {
        return true;
      }
    }
    return false;
  }

  /** One search. A simplex can collapse early, so each result is searched from once more. */
  private Optional<PointValuePair> climb(DetectionFunction model, double[] start) {
    double[] steps = Arrays.stream(start).map(p -> 0.2 * Math.max(1, Math.abs(p))).toArray();
    try {
      return Optional.of(
              new SimplexOptimizer(new SimplePointChecker<>(TOLERANCE, TOLERANCE))
                  .optimize(
                      new MaxEval(MOST_EVALUATIONS),
                      new ObjectiveFunction(parameters -> objective(model.with(parameters))),
                      GoalType.MAXIMIZE,
                      new InitialGuess(start),
                      new NelderMeadSimplex(steps)))
          .filter(summit -> Double.isFinite(summit.getValue()));
    } catch (MathIllegalStateException outOfEvaluations) {
      return Optional.empty();
    }
  }

  private double objective(DetectionFunction function) {
    Interruption.check();
    boolean allowed =
        function.key().allows(function.parameters())
            && (function.adjustments() == 0 || function.declines());
    double value = allowed ? distances.logLikelihood(function) : Double.NaN;
    return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
  }

  /** The root mean square distance, as a share of the truncation distance. */
  private double typicalDistance() {
    Distances.Binned bins = distances.histogram();
    double sum = 0;
    for (int i = 0; i < bins.counts().length; i++) {
      double middle = (bins.edges()[i] + bins.edges()[i + 1]) / 2 / bins.truncation();
      sum += bins.counts()[i] * middle * middle;
    }
    return Math.max(2 * KeyFunction.SMALLEST_SCALE, Math.sqrt(sum / bins.count()));
  }

  private static DetectionFit rejected(DetectionFunction model, String reason) {
    return new DetectionFit.Rejected(model.key(), model.adjustments(), reason);
  }
}
