package org.codend.model.results;

import java.util.List;
import java.util.Map;

/**
 * The observations behind a rate. They and the rate are confidential below the fishery's minimum of
 * vessels.
 *
 * @param pool the levels of each dimension that were pooled; a dimension not named was pooled whole
 * @param units sampling units, usually trips
 * @param positiveUnits those with a take
 */
public record Support(
    Map<String, List<String>> pool,
    double takes,
    double effort,
    int units,
    int positiveUnits,
    int vessels) {}
