package org.codend.model.api;

import org.jspecify.annotations.Nullable;

/** One trip's part in a rate. Confidential. */
public record TripContribution(
    String trip, @Nullable String vessel, int tows, double effort, double takes) {}
