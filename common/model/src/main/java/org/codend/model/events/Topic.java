package org.codend.model.events;

import org.codend.model.patches.ResultPatch;
import org.codend.model.results.StudyResult;

/** A Kafka topic and the type of its events. */
public record Topic<T>(String name, Class<T> type) {
  /** Keyed by fishery. */
  public static final Topic<SubmissionPart> SUBMISSIONS =
      new Topic<>("codend.submissions", SubmissionPart.class);

  /** Keyed by fishery: one event for each run of {@link #SUBMISSIONS}. */
  public static final Topic<SubmissionNotice> RECEIPTS =
      new Topic<>("codend.receipts", SubmissionNotice.class);

  /** Keyed by {@link StudyKey}: one run for each run of {@link #SUBMISSIONS}. */
  public static final Topic<StratifiedPart> STRATIFIED =
      new Topic<>("codend.stratified", StratifiedPart.class);

  /** Keyed by {@link StudyKey}: each event is whole and supersedes those before it. */
  public static final Topic<StudyResult> ESTIMATES =
      new Topic<>("codend.estimates", StudyResult.class);

  /**
   * Keyed by {@link StudyKey}: large results, ahead of {@link #ESTIMATES}. Each supersedes those
   * before it, on either topic.
   */
  public static final Topic<ResultPatch> PATCHES = new Topic<>("codend.patches", ResultPatch.class);

  /** Keyed by the service that asks. */
  public static final Topic<RebuildRequest> REBUILDS =
      new Topic<>("codend.rebuilds", RebuildRequest.class);

  /** Keyed by {@link StudyKey}, for consumers outside Codend. */
  public static final Topic<AlertChange> ALERTS = new Topic<>("codend.alerts", AlertChange.class);
}
