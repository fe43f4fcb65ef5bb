package org.codend.examples.shrimp;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.codend.examples.Draws;

/**
 * A season, area and depth zone of the Gulf shrimp fishery, each numbered from 1 as in the papers.
 */
record Ground(int season, int area, int depth) {
  static final List<Ground> ALL =
      IntStream.range(0, 24)
          .mapToObj(i -> new Ground(i / 8 + 1, i / 2 % 4 + 1, i % 2 + 1))
          .toList();

  private static final List<String> AREAS = List.of("FL", "AL/MS", "LA", "TX");
  private static final int[] FIRST_ZONES = {1, 10, 13, 18, 22};

  String areaName() {
    return AREAS.get(area - 1);
  }

  String depthName() {
    return depth == 1 ? "nearshore" : "offshore";
  }

  /** A day early enough in the season for a trip to end within it. */
  LocalDate drawSailing(int year, Draws draws) {
    return LocalDate.of(year, 4 * season - 3, 1).plusDays(draws.between(0, 105));
  }

  int drawZone(Draws draws) {
    return draws.between(FIRST_ZONES[area - 1], FIRST_ZONES[area] - 1);
  }

  int drawFathoms(Draws draws) {
    return depth == 1 ? draws.between(3, 10) : draws.between(11, 40);
  }
}
