package org.codend.model.results;

import org.jspecify.annotations.Nullable;

/**
 * The yearly limit of a group: its potential biological removal (PBR), or a stated cap.
 *
 * @param value for a group of stocks, the sum of their PBRs
 * @param smallest the lowest PBR in a group of stocks
 * @param largest the highest PBR in a group of stocks
 * @param surveyed the year of the oldest survey behind it
 * @param expired whether a survey is too old for the PBR to be more than a sense of scale
 */
public record Limit(
    String scenario,
    String group,
    boolean pbr,
    double value,
    @Nullable Double minimumAbundance,
    @Nullable Double smallest,
    @Nullable Double largest,
    @Nullable Integer surveyed,
    boolean expired) {}
