package org.codend.model.events;

import java.util.List;
import java.util.Objects;
import org.codend.model.fishery.Submission;

/**
 * Some of what a submission changed in one study's data; no change at all still moves its version.
 */
public record StratifiedPart(Submission submission, List<StratifiedChange> changes) {
  public StratifiedPart {
    Objects.requireNonNull(submission, "submission");
    changes = List.copyOf(changes);
  }
}
