package org.codend.model.api;

import java.time.Instant;
import java.util.List;

/** Who sent what, and when. A rebuild takes a run but repeats the version. */
public record AuditEntry(
    long id,
    String fishery,
    long version,
    long run,
    String submittedBy,
    Instant submittedAt,
    String summary,
    List<SentFile> files) {}
