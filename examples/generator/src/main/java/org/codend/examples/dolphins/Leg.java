package org.codend.examples.dolphins;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.codend.examples.Draws;

/** The tows of one trip in one stratum, as their durations in hundredths of an hour. */
record Leg(Cell cell, int[] durations) {

  /** Tows of about four hours, or six offshore, that add up to about these hours. */
  static Leg lasting(double hours, Cell cell, Draws draws) {
    double typical = (cell.offshore() ? 6.4 : 4.2) * draws.factor(0.2);
    int tows = (int) Math.max(1, Math.round(hours / typical));
    return new Leg(
        cell,
        IntStream.range(0, tows)
            .map(tow -> (int) Math.round(100 * typical * draws.factor(0.25)))
            .toArray());
  }

  int total() {
    return Arrays.stream(durations).sum();
  }
}
