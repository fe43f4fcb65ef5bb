package org.codend.report.editions;

import java.util.List;
import org.codend.model.results.Alert;
import org.codend.model.results.Estimate;
import org.codend.model.results.Limit;
import org.codend.model.results.Provenance;
import org.codend.report.disclosure.Edition;
import org.jspecify.annotations.Nullable;

/**
 * What the live stream says of a new result.
 *
 * @param headline the estimates of the headline period, for every scenario, group and quantity
 */
public record StudySummary(
    String fishery,
    String study,
    String title,
    boolean synthetic,
    Provenance provenance,
    @Nullable String failure,
    @Nullable String headlinePeriod,
    double confidence,
    List<String> scenarios,
    List<Estimate> headline,
    List<Limit> limits,
    List<Alert> alerts) {
  public static StudySummary of(Edition result) {
    return new StudySummary(
        result.fishery().id(),
        result.study(),
        result.title(),
        result.fishery().synthetic(),
        result.provenance(),
        result.failure(),
        result.headlinePeriod(),
        result.confidence(),
        result.scenarios(),
        result.estimates().stream()
            .filter(estimate -> estimate.period().equals(result.headlinePeriod()))
            .toList(),
        result.limits(),
        result.alerts());
  }
}
