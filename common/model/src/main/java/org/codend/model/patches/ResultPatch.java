package org.codend.model.patches;

import org.codend.model.results.Breakdown;
import org.codend.model.results.Estimate;
import org.codend.model.results.Finding;
import org.codend.model.results.FrameResult;
import org.codend.model.results.Provenance;
import org.codend.model.results.StudyResult;
import org.codend.model.results.Table;

/**
 * A result, told as its difference from an earlier one, its base.
 *
 * @param baseRun the run under which the base was sent whole
 * @param outline the result without the lists that follow
 */
public record ResultPatch(
    long baseRun,
    Provenance base,
    StudyResult outline,
    ListPatch<Estimate> estimates,
    ListPatch<Finding> findings,
    ListPatch<FrameResult.Coverage> strata,
    ListPatch<FrameResult.MapSquare> squares,
    ListPatch<Breakdown.AppliedRate> rates,
    ListPatch<Table.Row> rows) {
  public boolean fits(StudyResult earlier) {
    return earlier.failure() == null && earlier.provenance().equals(base);
  }

  /** The whole result, which shares with its base all that has not changed. */
  public StudyResult applyTo(StudyResult earlier) {
    if (!fits(earlier)) {
      throw new IllegalArgumentException(
          "a patch of " + base + " does not fit the result of " + earlier.provenance());
    }
    LongLists before = LongLists.of(earlier);
    return new LongLists(
            estimates.applyTo(LongLists.joined(before.estimates())),
            findings.applyTo(LongLists.joined(before.findings())),
            strata.applyTo(LongLists.joined(before.strata())),
            squares.applyTo(LongLists.joined(before.squares())),
            rates.applyTo(LongLists.joined(before.rates())),
            rows.applyTo(LongLists.joined(before.rows())))
        .within(outline);
  }
}
