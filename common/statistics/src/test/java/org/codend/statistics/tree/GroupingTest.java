package org.codend.statistics.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.codend.statistics.catchmodel.RFixture;
import org.codend.statistics.catchmodel.Tows;
import org.codend.statistics.design.Covariate;
import org.junit.jupiter.api.Test;

class GroupingTest {
  private final Tows tows = RFixture.tows("count");

  private Grouping grow(String covariate, double leaves) {
    return Grouping.of(
        tows.covariates().get(covariate), tows.catches(), tows.efforts(), (int) leaves, 20);
  }

  @Test
  void cutsWhereRpartDoes() {
    for (double leaves : RFixture.expected("tree depth", "leaves")) {
      RFixture.agree(
          "tree depth " + (int) leaves,
          "cuts",
          0,
          ((Grouping.Intervals) grow("depth", leaves)).cuts());
    }
  }

  @Test
  void groupsLevelsAsRpartDoes() {
    Covariate ports =
        Covariate.Categorical.of("port", List.of("a", "b", "c", "d", "e", "f", "g", "h"));
    for (int leaves = 2; leaves <= 5; leaves++) {
      int[] classes = grow("port", leaves).apply("group", ports).codes();
      RFixture.agree(
          "tree port " + leaves, "classes", 0, Arrays.stream(classes).asDoubleStream().toArray());
    }
  }

  @Test
  void intervalsAreClosedBelowAndWrittenAsInAStudy() {
    Covariate.Categorical classes =
        new Grouping.Intervals(new double[] {10, 20.5})
            .apply("zone", new Covariate.Continuous("depth", new double[] {9, 10, 21, Double.NaN}));
    assertThat(classes.levels()).containsExactly("(,10)", "[10,20.5)", "[20.5,)");
    assertThat(classes.codes()).containsExactly(0, 1, 2, -1);
  }

  @Test
  void aUniformRateIsNotSplit() {
    assertThat(
            Grouping.of(tows.covariates().get("depth"), tows.efforts(), tows.efforts(), 4, 20)
                .labels())
        .containsExactly("(,)");
  }
}
