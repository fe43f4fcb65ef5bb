package org.codend.model.results;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A limit that has been crossed, or is projected to be.
 *
 * @param id the same for as long as the crossing stands, so that it is raised once
 */
public record Alert(
    String id,
    String scenario,
    String group,
    boolean projected,
    double estimate,
    double limit,
    @Nullable LocalDate date,
    String message) {}
