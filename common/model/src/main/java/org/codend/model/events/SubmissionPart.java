package org.codend.model.events;

import java.util.List;
import java.util.Objects;
import org.codend.model.fishery.Submission;

/** Some of a submission's changes. */
public record SubmissionPart(Submission submission, List<Change> changes) {
  public SubmissionPart {
    Objects.requireNonNull(submission, "submission");
    changes = List.copyOf(changes);
  }
}
