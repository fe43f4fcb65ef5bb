package org.codend.estimator.storage;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.codend.model.Json;
import org.codend.model.events.StudyKey;
import org.codend.model.fishery.Submission;
import org.codend.model.results.Alert;
import org.jspecify.annotations.Nullable;

/**
 * Where a study stands: its revision, the run that its data has reached, and the run last computed.
 */
@Entity
@Table(name = "study")
public class StudyRow {
  private record Standing(List<Alert> alerts) {}

  @Id
  @Column(name = "study_key")
  String key;

  int revision;
  String source;
  @Nullable String failure;
  String submission;

  @Column(name = "reset_run")
  long resetRun;

  long run;
  boolean complete;

  @Column(name = "computed_run")
  long computedRun;

  @Column(name = "claimed_at")
  Instant claimedAt;

  @Column(name = "whole_due")
  @Nullable Instant wholeDue;

  int attempts;
  String alerts;
  String trace;

  static StudyRow of(String key) {
    StudyRow row = new StudyRow();
    row.key = key;
    row.source = "";
    row.computed(0, List.of());
    return row;
  }

  public StudyKey key() {
    return StudyKey.parse(key);
  }

  public int revision() {
    return revision;
  }

  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  public Submission submission() {
    return Json.read(submission, Submission.class);
  }

  public long run() {
    return run;
  }

  /** The run at which the study was last defined anew. */
  public long resetRun() {
    return resetRun;
  }

  /** Counts a computation as begun, and returns how many began before it and never ended. */
  public int beginAttempt() {
    return attempts++;
  }

  /** For a computation that gave up its turn, and so showed nothing about the study. */
  public void cancelAttempt() {
    attempts = Math.max(0, attempts - 1);
  }

  /** The study stays failed, and is not computed again, until it is next defined anew. */
  public void giveUp(String reason) {
    failure = reason;
  }

  public String trace() {
    return trace;
  }

  /** Whether the data is that of a whole submission for which there is no result yet. */
  public boolean awaitsResult() {
    return complete && lacksResultOf(run);
  }

  public boolean lacksResultOf(long someRun) {
    return computedRun < someRun;
  }

  /** The run of the last result that was sent. */
  public long computedRun() {
    return computedRun;
  }

  /** When the last result must follow whole, if it was sent as a patch. */
  public Optional<Instant> wholeDue() {
    return Optional.ofNullable(wholeDue);
  }

  /** Later patches do not put off the time. */
  public void sentPatch(Instant due) {
    wholeDue = wholeDue().orElse(due);
  }

  public void sentWhole() {
    wholeDue = null;
  }

  /** Makes a job of the last result, which was sent as a patch and is in no replica's memory. */
  public void computeAgain() {
    computedRun--;
    wholeDue = null;
  }

  /** The alerts that have been raised and not cleared. */
  public List<Alert> alerts() {
    return Json.read(alerts, Standing.class).alerts();
  }

  public void computed(long resultRun, List<Alert> standing) {
    computedRun = resultRun;
    attempts = 0;
    alerts = Json.text(new Standing(standing));
  }
}
