package org.codend.statistics.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.codend.statistics.planning.SeaDayAllocation.Species;
import org.codend.statistics.rare.Dispersion;
import org.junit.jupiter.api.Test;

class SeaDayAllocationTest {
  private static Species species(double... takes) {
    return new Species(takes, new Dispersion(2));
  }

  @Test
  void oneSpeciesGetsNeymansAllocation() {
    var allocation = SeaDayAllocation.of(new double[] {1000, 4000}, List.of(species(90, 10)));
    double[] days = allocation.best(100, 1);
    assertThat(days).containsExactly(60, 40);
    assertThat(allocation.cv(0, days))
        .isCloseTo(Math.sqrt(2 * (90 * 940 / 60.0 + 10 * 99)) / 100, within(1e-12));
  }

  @Test
  void keepsToTheMinimumAndToTheFleetsDays() {
    var allocation =
        SeaDayAllocation.of(new double[] {10, 1000, 1000}, List.of(species(1e5, 5, 0)));
    assertThat(allocation.best(100, 3)).containsExactly(10, 87, 3);
    assertThat(allocation.best(1500, 3)).containsExactly(10, 1000, 490);
    assertThat(allocation.best(9999, 3)).containsExactly(10, 1000, 1000);
    assertThatIllegalArgumentException().isThrownBy(() -> allocation.best(8, 3));
  }

  @Test
  void anUnwatchedStratumWithTakesHasNoFiniteCv() {
    var allocation =
        SeaDayAllocation.of(new double[] {100, 100}, List.of(species(1, 1), species(1, 0)));
    assertThat(allocation.cv(0, new double[] {10, 0})).isInfinite();
    assertThat(allocation.cv(1, new double[] {10, 0})).isFinite();
  }

  @Test
  void severalSpeciesDoAsWellAsTryingEverySplit() {
    var random = new Random(7);
    for (int trial = 0; trial < 20; trial++) {
      var allocation =
          SeaDayAllocation.of(
              random.doubles(3, 300, 3000).toArray(),
              List.of(
                  species(random.doubles(3).map(x -> 100 * x * x * x).toArray()),
                  species(random.doubles(3).map(x -> 100 * x * x * x).toArray())));
      double least = Double.POSITIVE_INFINITY;
      for (int first = 1; first < 199; first++) {
        for (int second = 1; first + second < 200; second++) {
          least = Math.min(least, worst(allocation, first, second, 200 - first - second));
        }
      }
      double[] days = allocation.best(200, 1);
      assertThat(Arrays.stream(days).sum()).isEqualTo(200);
      assertThat(worst(allocation, days)).isCloseTo(least, withinPercentage(0.5));
    }
  }

  private static double worst(SeaDayAllocation allocation, double... days) {
    return Math.max(allocation.cv(0, days), allocation.cv(1, days));
  }
}
