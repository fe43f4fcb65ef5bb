package org.codend.model.strata;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A trip as a study sees it, once for each of the study's frames and in their order. */
public record StratifiedTrip(String id, @Nullable String vessel, List<InFrame> frames) {
  /** The tows that count, and an account of every tow and catch record that does not. */
  public record InFrame(List<Observation> observations, List<Tally> tallies) {}
}
