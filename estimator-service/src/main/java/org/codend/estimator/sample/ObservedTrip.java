package org.codend.estimator.sample;

import java.util.List;
import org.codend.model.strata.Observation;

/**
 * A trip with at least one tow that counts.
 *
 * @param vessel empty if not recorded; all such trips count as one vessel
 */
public record ObservedTrip(String id, String vessel, List<Observation> observations) {}
