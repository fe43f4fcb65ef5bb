package org.codend.model.events;

import java.util.List;
import java.util.Objects;
import org.codend.model.fishery.Submission;

/** That a submission was accepted, and which studies the fishery has after it. */
public record SubmissionNotice(Submission submission, List<String> studies) {
  public SubmissionNotice {
    Objects.requireNonNull(submission, "submission");
    studies = List.copyOf(studies);
  }
}
