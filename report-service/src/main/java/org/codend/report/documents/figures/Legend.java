package org.codend.report.documents.figures;

import java.util.List;

/** Keys in rows across the top of a drawing. */
final class Legend {
  private static final double ROW = 16;
  private static final double SWATCH = 16;

  private final Canvas canvas;
  private double x;
  private double y = ROW / 2;

  Legend(Canvas canvas) {
    this.canvas = canvas;
  }

  void marker(String name, int series) {
    canvas.marker(place(name) + SWATCH / 2, y, series, 3);
  }

  void line(String name, int colour, boolean dashed) {
    double left = place(name);
    canvas.line(
        List.of(new Shape.Spot(left, y), new Shape.Spot(left + SWATCH, y)), colour, 1.6, dashed);
  }

  void swatch(String name, int colour) {
    canvas.box(place(name), y - 5, SWATCH, 10, colour);
  }

  /** Where the space beneath the legend begins. */
  double bottom() {
    return x == 0 ? 0 : y + ROW;
  }

  private double place(String name) {
    String shown = Canvas.clip(name, Drawing.WIDTH / 2);
    double width = SWATCH + 5 + Canvas.width(shown);
    if (x + width > Drawing.WIDTH) {
      x = 0;
      y += ROW;
    }
    double left = x;
    canvas.text(left + SWATCH + 5, y + 3.5, shown, Shape.Anchor.START);
    x += width + 10;
    return left;
  }
}
