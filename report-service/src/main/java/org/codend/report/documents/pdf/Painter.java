package org.codend.report.documents.pdf;

import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.codend.report.documents.figures.Drawing;
import org.codend.report.documents.figures.Shape;

/** Paints drawings on a page. */
final class Painter {
  static final float POINTS_PER_PIXEL = 0.75f;

  private final PDPageContentStream page;
  private final Typeface regular;
  private final Typeface bold;
  private final PDExtendedGraphicsState faint = new PDExtendedGraphicsState();

  Painter(PDPageContentStream page, Typeface regular, Typeface bold) {
    this.page = page;
    this.regular = regular;
    this.bold = bold;
    faint.setNonStrokingAlphaConstant(Shape.Area.FAINT);
  }

  /** Paints with the drawing's top left corner at a place given in points from the page's foot. */
  void paint(Drawing drawing, float left, float top) throws IOException {
    page.saveGraphicsState();
    page.transform(new Matrix(POINTS_PER_PIXEL, 0, 0, -POINTS_PER_PIXEL, left, top));
    page.setLineJoinStyle(1);
    for (Shape shape : drawing.shapes()) {
      if (shape instanceof Shape.Line line) {
        line(line);
      } else if (shape instanceof Shape.Area area) {
        area(area);
      } else if (shape instanceof Shape.Text text) {
        text(text);
      }
    }
    page.restoreGraphicsState();
  }

  private void line(Shape.Line line) throws IOException {
    page.setStrokingColor(
        channel(line.colour(), 16), channel(line.colour(), 8), channel(line.colour(), 0));
    page.setLineWidth((float) line.width());
    page.setLineDashPattern(line.dashed() ? new float[] {4, 3} : new float[0], 0);
    trace(line.through());
    page.stroke();
  }

  private void area(Shape.Area area) throws IOException {
    if (area.faint()) {
      page.saveGraphicsState();
      page.setGraphicsStateParameters(faint);
    }
    fillWith(area.colour());
    trace(area.outline());
    page.fill();
    if (area.faint()) {
      page.restoreGraphicsState();
    }
  }

  private void text(Shape.Text text) throws IOException {
    Typeface face = text.bold() ? bold : regular;
    String shown = face.printable(text.text());
    double width = face.font().getStringWidth(shown) * text.size() / 1000;
    double before =
        switch (text.anchor()) {
          case START -> 0;
          case MIDDLE -> width / 2;
          case END -> width;
        };
    fillWith(text.colour());
    page.beginText();
    page.setFont(face.font(), (float) text.size());
    page.setTextMatrix(
        new Matrix(1, 0, 0, -1, (float) (text.at().x() - before), (float) text.at().y()));
    page.showText(shown);
    page.endText();
  }

  private void trace(List<Shape.Spot> spots) throws IOException {
    page.moveTo((float) spots.get(0).x(), (float) spots.get(0).y());
    for (Shape.Spot spot : spots.subList(1, spots.size())) {
      page.lineTo((float) spot.x(), (float) spot.y());
    }
  }

  private void fillWith(int colour) throws IOException {
    page.setNonStrokingColor(channel(colour, 16), channel(colour, 8), channel(colour, 0));
  }

  private static float channel(int colour, int shift) {
    return ((colour >> shift) & 0xff) / 255f;
  }
}
