package org.codend.report.storage;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.codend.model.Json;
import org.codend.report.editions.StudyChange;
import org.codend.report.editions.StudySummary;
import org.jspecify.annotations.Nullable;

/** One result. Of a study's rows, that with the highest id is current. */
@Entity
@Table(name = "result")
class ResultRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  long id;

  String fishery;
  String study;

  @Column(name = "data_version")
  long dataVersion;

  @Column(name = "study_revision")
  int studyRevision;

  @Column(name = "submitted_at")
  Instant submittedAt;

  boolean failed;
  String summary;
  String change;
  long run;

  /** Set where the body is a patch: the id of the result that it applies to. */
  @Nullable Long base;

  byte[] body;

  ResultRow() {}

  ResultRow(StudySummary summary, StudyChange change, long run, @Nullable Long base, byte[] body) {
    this.fishery = summary.fishery();
    this.study = summary.study();
    this.dataVersion = summary.provenance().dataVersion();
    this.studyRevision = summary.provenance().studyRevision();
    this.submittedAt = summary.provenance().submittedAt();
    this.failed = summary.failure() != null;
    this.summary = Json.text(summary);
    this.change = Json.text(change);
    this.run = run;
    this.base = base;
    this.body = body;
  }
}
