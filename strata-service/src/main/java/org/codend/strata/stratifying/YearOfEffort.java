package org.codend.strata.stratifying;

import java.util.List;
import org.codend.model.fishery.Fields;
import org.codend.model.strata.FleetYear;

/** One year's fleet effort while its rows come in, batch by batch. */
public final class YearOfEffort {
  private final int year;
  private final List<FleetStratifier> frames;

  YearOfEffort(int year, List<FleetStratifier> frames) {
    this.year = year;
    this.frames = frames;
  }

  public YearOfEffort add(List<Fields> rows) {
    frames.forEach(frame -> rows.forEach(frame::add));
    return this;
  }

  public FleetYear finish() {
    return new FleetYear(year, frames.stream().map(FleetStratifier::finish).toList());
  }
}
