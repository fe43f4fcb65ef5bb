package org.codend.statistics.comparison;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.FDistribution;
import org.apache.commons.statistics.inference.OneWayAnova;

/** A variance ratio and its degrees of freedom. */
public record FTest(double f, int between, long within) {

  /** One-way ANOVA for groups of any size; empty with an empty group or no spread within groups. */
  public static Optional<FTest> oneWay(List<double[]> groups) {
    if (groups.size() < 2
        || groups.stream().anyMatch(group -> group.length == 0)
        || groups.stream().allMatch(group -> Arrays.stream(group).allMatch(x -> x == group[0]))) {
      return Optional.empty();
    }
    double f = OneWayAnova.withDefaults().statistic(groups);
    long values = groups.stream().mapToLong(group -> group.length).sum();
    return Optional.of(new FTest(f, groups.size() - 1, values - groups.size()));
  }

  public double p() {
    return FDistribution.of(between, (double) within).survivalProbability(f);
  }
}
