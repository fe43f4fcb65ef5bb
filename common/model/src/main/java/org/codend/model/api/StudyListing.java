package org.codend.model.api;

import java.time.Instant;

/** One revision of a study, and the data version that brought it. */
public record StudyListing(
    String id, String title, int revision, long version, String submittedBy, Instant submittedAt) {}
