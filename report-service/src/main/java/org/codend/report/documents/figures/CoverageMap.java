package org.codend.report.documents.figures;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.codend.report.disclosure.Edition;
import org.codend.report.documents.figures.Shape.Anchor;

/** The share of fleet effort observed, with strata down the side and years across. */
public final class CoverageMap {
  private static final double ROW = 13;
  private static final int UNOBSERVED = 0xf6d9a8;
  private static final int WITHHELD = 0xd4d7da;
  private static final double[] STEPS = {0.001, 0.01, 0.05};
  private static final int[] SHADES = {0xdcebf5, 0xa6cce5, 0x5ba3cf, 0x0b5a8a};
  private static final List<String> SHADE_NAMES =
      List.of("under 0.1%", "0.1–1%", "1–5%", "5% or more");

  private CoverageMap() {}

  /**
   * Draws the cells of each named stratum. A stratum neither fished nor observed in a year is
   * blank.
   */
  public static Drawing of(Map<String, List<Edition.Cell>> strata) {
    List<Edition.Cell> cells = strata.values().stream().flatMap(List::stream).toList();
    List<Integer> years =
        cells.stream().map(cell -> cell.stratum().year()).distinct().sorted().toList();
    Canvas canvas = new Canvas();
    double top = legend(canvas, cells) + 12;
    double left = Math.min(240, Canvas.widest(strata.keySet().stream()) + 8);
    double width = Math.min(90, (Drawing.WIDTH - left) / years.size());
    for (int column = 0; column < years.size(); column += (int) Math.ceil(26 / width)) {
      canvas.text(
          left + (column + 0.5) * width,
          top - 4,
          years.get(column).toString(),
          Anchor.MIDDLE,
          9,
          Palette.MUTED);
    }
    for (Map.Entry<String, List<Edition.Cell>> stratum : strata.entrySet()) {
      canvas.text(
          0, top + 9.5, Canvas.clip(stratum.getKey(), left - 4), Anchor.START, 9, Palette.INK);
      for (Edition.Cell cell : stratum.getValue()) {
        tile(canvas, cell, left + years.indexOf(cell.stratum().year()) * width, top, width);
      }
      top += ROW;
    }
    return canvas.finish(top + 2);
  }

  private static double legend(Canvas canvas, List<Edition.Cell> cells) {
    Legend legend = new Legend(canvas);
    legend.swatch("unobserved", UNOBSERVED);
    for (int shade = 0; shade < SHADES.length; shade++) {
      legend.swatch(SHADE_NAMES.get(shade), SHADES[shade]);
    }
    if (cells.stream().anyMatch(cell -> cell.withheld() || cell.fleetEffort() == null)) {
      legend.swatch("withheld (w)", WITHHELD);
    }
    return legend.bottom();
  }

  private static void tile(Canvas canvas, Edition.Cell cell, double x, double y, double width) {
    Double fleet = cell.fleetEffort();
    Double observed = cell.observedEffort();
    int colour;
    String label = "";
    if (observed != null && observed == 0) {
      colour = fleet != null && fleet == 0 ? Palette.PAPER : UNOBSERVED;
    } else if (fleet == null || observed == null) {
      colour = WITHHELD;
      label = "w";
    } else {
      double share = observed / fleet;
      colour = SHADES[(int) Arrays.stream(STEPS).filter(step -> share >= step).count()];
      label = percent(share);
    }
    canvas.box(x + 0.5, y + 0.5, width - 1, ROW - 1, colour);
    if (!label.isEmpty() && width >= 22) {
      canvas.text(
          x + width / 2,
          y + 9.3,
          label,
          Anchor.MIDDLE,
          8,
          colour == SHADES[SHADES.length - 1] ? Palette.PAPER : Palette.INK);
    }
  }

  private static String percent(double share) {
    if (share > 1) {
      return ">100";
    }
    if (share < 0.001) {
      return "<0.1";
    }
    return BigDecimal.valueOf(100 * share)
        .setScale(share < 0.0995 ? 1 : 0, RoundingMode.HALF_UP)
        .toPlainString();
  }
}
