package org.codend.model.strata;

import java.util.List;

/** A year's fleet effort as a study sees it, once for each of the study's frames. */
public record FleetYear(int year, List<InFrame> frames) {
  /** Rows in a fixed order, whatever order the file had, and an account of the file's rows. */
  public record InFrame(List<FleetRow> rows, List<Tally> tallies) {}
}
