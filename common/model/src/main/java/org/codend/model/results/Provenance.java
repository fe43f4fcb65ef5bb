package org.codend.model.results;

import java.time.Instant;

/**
 * What is needed to get the same digits again.
 *
 * @param submittedAt when the data version was accepted
 */
public record Provenance(
    long dataVersion, int studyRevision, String softwareVersion, long seed, Instant submittedAt) {}
