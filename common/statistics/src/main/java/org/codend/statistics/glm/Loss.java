package org.codend.statistics.glm;

/** One row's loss and derivatives. Reused from row to row, since fits evaluate millions. */
public final class Loss {
  double value;
  double slope;
  double curvature;
  double shapeSlope;
  double shapeCurvature;
  double cross;

  void set(double value, double slope, double curvature) {
    this.value = value;
    this.slope = slope;
    this.curvature = curvature;
  }

  void setShape(double slope, double curvature, double cross) {
    this.shapeSlope = slope;
    this.shapeCurvature = curvature;
    this.cross = cross;
  }
}
