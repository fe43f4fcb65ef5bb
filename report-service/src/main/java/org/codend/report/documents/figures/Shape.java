package org.codend.report.documents.figures;

import java.util.List;

/** A mark on a drawing. Coordinates are CSS pixels from the top left, and colours are 0xRRGGBB. */
public sealed interface Shape {
  record Spot(double x, double y) {}

  record Line(List<Spot> through, int colour, double width, boolean dashed) implements Shape {}

  /** A filled outline. A faint one lets what lies beneath it show through. */
  record Area(List<Spot> outline, int colour, boolean faint) implements Shape {
    public static final float FAINT = 0.16f;
  }

  /**
   * One line of text.
   *
   * @param at a point on its baseline
   */
  record Text(Spot at, String text, double size, int colour, Anchor anchor, boolean bold)
      implements Shape {}

  enum Anchor {
    START,
    MIDDLE,
    END
  }
}
