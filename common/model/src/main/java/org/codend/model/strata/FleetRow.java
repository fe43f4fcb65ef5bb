package org.codend.model.strata;

import org.codend.model.fishery.Fields;
import org.jspecify.annotations.Nullable;

/**
 * The fleet effort of all rows that agree in stratum and in the frame's carried columns.
 *
 * @param effort converted to the unit in which this stratum is observed
 * @param trips the fleet's trips, where the study names a column for them
 */
public record FleetRow(
    Stratum stratum, double effort, String unit, @Nullable Double trips, Fields values) {}
