package org.codend.statistics.distance;

import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;

/** The variance of a function of maximum-likelihood estimates, by central differences. */
final class DeltaMethod {
  private static final double STEP = 1e-4;

  private DeltaMethod() {}

  /** d' I^-1 d; empty where the observed information I is not positive definite. */
  static OptionalDouble variance(
      ToDoubleFunction<double[]> logLikelihood, ToDoubleFunction<double[]> quantity, double[] at) {
    DMatrixRMaj gradient = new DMatrixRMaj(at.length, 1);
    DMatrixRMaj information = new DMatrixRMaj(at.length, at.length);
    for (int i = 0; i < at.length; i++) {
      gradient.set(i, derivative(quantity, i, at).applyAsDouble(at));
      for (int j = 0; j <= i; j++) {
        double curvature = derivative(derivative(logLikelihood, i, at), j, at).applyAsDouble(at);
        information.set(i, j, -curvature);
        information.set(j, i, -curvature);
      }
    }
    DMatrixRMaj solved = new DMatrixRMaj(at.length, 1);
    if (MatrixFeatures_DDRM.hasUncountable(information)
        || !MatrixFeatures_DDRM.isPositiveDefinite(information)
        || !CommonOps_DDRM.solve(information, gradient, solved)) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(VectorVectorMult_DDRM.innerProd(gradient, solved));
  }

  private static ToDoubleFunction<double[]> derivative(
      ToDoubleFunction<double[]> function, int index, double[] near) {
    double step = STEP * Math.max(1, Math.abs(near[index]));
    return point -> {
      double[] above = point.clone();
      double[] below = point.clone();
      above[index] += step;
      below[index] -= step;
      return (function.applyAsDouble(above) - function.applyAsDouble(below)) / (2 * step);
    };
  }
}
