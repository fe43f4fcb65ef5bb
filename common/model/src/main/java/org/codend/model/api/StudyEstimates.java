package org.codend.model.api;

import java.util.List;
import org.codend.model.fishery.Fishery;
import org.codend.model.results.Estimate;
import org.codend.model.results.Finding;
import org.codend.model.results.Limit;
import org.codend.model.results.Provenance;
import org.jspecify.annotations.Nullable;

/** A study's current estimates, with what a reader needs to judge them. */
public record StudyEstimates(
    Fishery fishery,
    String study,
    String title,
    Provenance provenance,
    @Nullable String headlinePeriod,
    List<Estimate> estimates,
    List<Limit> limits,
    List<Finding> findings) {}
