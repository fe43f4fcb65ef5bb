package org.codend.report.documents.figures;

import java.util.List;

/** Shapes, painted in order, on a canvas as wide as the report's text. */
public record Drawing(double height, List<Shape> shapes) {
  public static final double WIDTH = 656;
}
