package org.codend.examples.dolphins;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;

/** One of the paper's 24 observed strata. Seasons count from 1 and last four months. */
record Cell(String area, int season, boolean offshore) {
  static final double TEN_FATHOMS = 60;
  private static final List<String> AREAS = List.of("FL", "AL/MS", "LA", "TX");

  /** Whether one trip could fish both: in one season, and in the same or neighbouring areas. */
  boolean adjoins(Cell other) {
    return season == other.season && Math.abs(AREAS.indexOf(area) - AREAS.indexOf(other.area)) <= 1;
  }

  LocalDateTime opens(int year) {
    return LocalDate.of(year, 4 * season - 3, 1).atStartOfDay();
  }

  LocalDateTime closes(int year) {
    return opens(year).plusMonths(4);
  }
}
