package org.codend.statistics.rare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.codend.statistics.rare.GammaInterval.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reference values come from expected.R in this package's resources. */
class GammaIntervalTest {
  private static final Dispersion POISSON = new Dispersion(1);

  @ParameterizedTest
  @CsvSource({
    "1, 0.02531780798, 5.571643391",
    "3, 0.6186721229, 8.76727307",
    "100, 81.36399125, 121.6267938"
  })
  void isTheExactPoissonIntervalForOneStratum(double takes, double lower, double upper) {
    var interval =
        GammaInterval.of(
            50 * takes, Double.NaN, List.of(new Term(takes, 2, 100, 0, 0, 9)), POISSON);
    assertThat(interval.lower(0.95)).isCloseTo(50 * lower, withinPercentage(1e-6));
    assertThat(interval.upper(0.95)).isCloseTo(50 * upper, withinPercentage(1e-6));
  }

  @Test
  void reachesAboveAnEstimateOfZero() {
    var interval = GammaInterval.of(0, 0, List.of(new Term(0, 2, 100, 0, 0, 9)), POISSON);
    assertThat(interval.lower(0.95)).isZero();
    assertThat(interval.upper(0.95)).isCloseTo(50 * Math.log(40), within(1e-6));
  }

  @Test
  void weighsClusteredStrata() {
    var terms = List.of(new Term(2, 10, 1000, 0, 0, 9), new Term(1, 150, 3000, 0, 0, 9));
    var interval = GammaInterval.of(220, 100, terms, new Dispersion(2));
    assertThat(interval.lower(0.95)).isCloseTo(9.125526216, within(1e-6));
    assertThat(interval.upper(0.95)).isCloseTo(851.0193074, within(1e-6));
    assertThat(interval.chanceAbove(500)).isCloseTo(0.1253202689, within(1e-9));
  }

  @Test
  void allowsForAnotherTripLikeTheHeaviest() {
    var terms = List.of(new Term(2, 10, 1000, 0, 1.8, 9), new Term(1, 150, 3000, 0, 0.9, 9));
    var interval = GammaInterval.of(220, 100, terms, new Dispersion(2));
    assertThat(interval.upper(0.95)).isCloseTo(1077.968457, within(1e-5));
  }

  @Test
  void widensALargerDesignVarianceForFewTrips() {
    var interval = GammaInterval.of(1e6, 1e8, List.of(new Term(1e6, 1, 1, 0, 0, 9)), POISSON);
    assertThat(interval.upper(0.95) - interval.lower(0.95))
        .isCloseTo(2 * 1.96 * 1e4 * Math.sqrt(1 + 2 / 8.0), withinPercentage(0.1));
  }

  @Test
  void closesOnACensus() {
    var interval =
        GammaInterval.of(7, 0, List.of(new Term(7, 100, 100, 1, 0, 9)), new Dispersion(2));
    assertThat(interval.lower(0.95)).isEqualTo(7);
    assertThat(interval.upper(0.95)).isEqualTo(7);
    assertThat(interval.chanceAbove(7)).isZero();
    assertThat(interval.chanceAbove(6)).isOne();
  }
}
