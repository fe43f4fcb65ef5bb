package org.codend.model.study;

import java.util.List;
import org.codend.model.binding.Doc;
import org.codend.model.binding.Require;

/** Leaves unestimated the parts of the fishery where too small a share of effort was observed. */
public record MinimumCoverage(
    @Doc("The dimensions over whose levels coverage is measured, such as area.") List<String> by,
    @Doc("The least observed share of fleet effort, such as 0.005.") double share)
    implements Section {
  public MinimumCoverage {
    Require.between("share", share, 0, 1);
  }

  @Override
  public void check(Study study, Objections objections) {
    by.forEach(dimension -> study.checkDimension(dimension, objections));
  }
}
