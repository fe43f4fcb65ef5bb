package org.codend.model.study.models;

import org.codend.model.binding.Default;
import org.codend.model.binding.Doc;
import org.codend.model.binding.Require;

/** How far a regression tree may divide a covariate. */
public record TreeLimits(
    @Doc("The most classes; AIC chooses how many.") @Default("3") int groups,
    @Doc("The fewest tows in a class.") @Default("20") int leastTows) {
  public TreeLimits {
    Require.between("groups", groups, 2, 10);
    Require.positive("least_tows", leastTows);
  }
}
