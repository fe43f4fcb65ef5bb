package org.codend.report.documents.figures;

/** Series colours from Okabe and Ito's set for colour-blind readers, and the neutral tones. */
final class Palette {
  static final int INK = 0x1b2a35;
  static final int MUTED = 0x566773;
  static final int RULE = 0xdde4e9;
  static final int ALARM = 0xb3261e;
  static final int PAPER = 0xffffff;

  private static final int[] SERIES = {
    0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00, 0x333333
  };

  private Palette() {}

  static int series(int index) {
    return SERIES[index % SERIES.length];
  }

  /** The colour thinned with white, to a strength from 0 to 1. */
  static int tint(int colour, double strength) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      mixed |= (int) Math.round(255 - (255 - ((colour >> shift) & 0xff)) * strength) << shift;
    }
    return mixed;
  }
}
