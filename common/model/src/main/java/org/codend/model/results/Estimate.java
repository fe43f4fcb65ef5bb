package org.codend.model.results;

import org.jspecify.annotations.Nullable;

/**
 * A group's total in a year, or over a named period.
 *
 * @param estimate null where there is a gap, which is never a zero
 * @param unestimatedEffort fleet effort of the group for which there is no rate, and which the
 *     estimate therefore lacks
 * @param unestimatedShare that effort as a share of the group's
 * @param shareOfLimit set for the quantity that the group's limit applies to, on a yearly scale
 * @param note why a figure is missing, or what it stands for
 */
public record Estimate(
    String scenario,
    String group,
    String period,
    String quantity,
    @Nullable Double estimate,
    @Nullable Double se,
    @Nullable Double cv,
    @Nullable Double lower,
    @Nullable Double upper,
    double unestimatedEffort,
    double unestimatedShare,
    @Nullable Double shareOfLimit,
    @Nullable Status status,
    @Nullable String note) {
  public static final String BYCATCH = "bycatch";
  public static final String DEATHS = "deaths";

  public Estimate withInterval(
      @Nullable Double newLower, @Nullable Double newUpper, @Nullable String newNote) {
    return new Estimate(
        scenario,
        group,
        period,
        quantity,
        estimate,
        se,
        cv,
        newLower,
        newUpper,
        unestimatedEffort,
        unestimatedShare,
        shareOfLimit,
        status,
        newNote);
  }
}
