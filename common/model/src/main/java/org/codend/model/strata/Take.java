package org.codend.model.strata;

import org.codend.model.fishery.Fields;

/**
 * Catch records of one observation that agree in species and values.
 *
 * @param amount the sum of the study's catch column, raised for subsampling
 * @param values the frame's carried catch columns
 */
public record Take(String species, int records, double amount, Fields values) {}
