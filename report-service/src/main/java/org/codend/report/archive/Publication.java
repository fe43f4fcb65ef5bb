package org.codend.report.archive;

import java.time.Instant;

/** Who froze a version, when and why. */
public record Publication(
    long dataVersion,
    int studyRevision,
    Instant submittedAt,
    String publishedBy,
    Instant publishedAt,
    String note) {}
