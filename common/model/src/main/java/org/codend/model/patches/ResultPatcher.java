package org.codend.model.patches;

import org.codend.model.results.Breakdown;
import org.codend.model.results.Estimate;
import org.codend.model.results.Finding;
import org.codend.model.results.FrameResult;
import org.codend.model.results.StudyResult;
import org.codend.model.results.Table;

/** Makes the patches that lead from one result to later ones. */
public final class ResultPatcher {
  private final long run;
  private final StudyResult base;
  private final ListPatcher<Estimate> estimates;
  private final ListPatcher<Finding> findings;
  private final ListPatcher<FrameResult.Coverage> strata;
  private final ListPatcher<FrameResult.MapSquare> squares;
  private final ListPatcher<Breakdown.AppliedRate> rates;
  private final ListPatcher<Table.Row> rows;

  /** The base is the result that was sent whole under that run. */
  public ResultPatcher(long run, StudyResult base) {
    LongLists lists = LongLists.of(base);
    this.run = run;
    this.base = base;
    this.estimates = new ListPatcher<>(LongLists.joined(lists.estimates()));
    this.findings = new ListPatcher<>(LongLists.joined(lists.findings()));
    this.strata = new ListPatcher<>(LongLists.joined(lists.strata()));
    this.squares = new ListPatcher<>(LongLists.joined(lists.squares()));
    this.rates = new ListPatcher<>(LongLists.joined(lists.rates()));
    this.rows = new ListPatcher<>(LongLists.joined(lists.rows()));
  }

  public StudyResult base() {
    return base;
  }

  public ResultPatch patchTo(StudyResult later) {
    LongLists lists = LongLists.of(later);
    return new ResultPatch(
        run,
        base.provenance(),
        LongLists.outline(later),
        estimates.patch(lists.estimates()),
        findings.patch(lists.findings()),
        strata.patch(lists.strata()),
        squares.patch(lists.squares()),
        rates.patch(lists.rates()),
        rows.patch(lists.rows()));
  }
}
