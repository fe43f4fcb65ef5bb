package org.codend.model.strata;

import java.util.List;
import org.codend.model.fishery.Fields;
import org.jspecify.annotations.Nullable;

/**
 * One tow; or, where the frame needs no single tows, all of a trip's tows that agree in stratum,
 * values, unsampled species and map square.
 *
 * @param effort in the observed unit, after the unobserved-tow correction
 * @param values the frame's carried columns; single tows also carry {@code tow_id} and {@code date}
 */
public record Observation(
    Stratum stratum,
    int tows,
    double effort,
    Fields values,
    List<String> unsampled,
    List<Take> takes,
    @Nullable Square square) {}
