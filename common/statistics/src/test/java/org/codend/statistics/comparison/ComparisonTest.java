package org.codend.statistics.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.codend.statistics.design.Covariate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {
  private static final RTable TOWS = RTable.beside(ComparisonTest.class, "tows.csv");
  private static final RTable WITH = TOWS.where("take", "1");
  private static final RTable WITHOUT = TOWS.where("take", "0");

  @ParameterizedTest
  @ValueSource(strings = {"hours", "sea_state"})
  void anovaAgreesWithR(String column) {
    FTest test = FTest.oneWay(List.of(WITH.numbers(column), WITHOUT.numbers(column))).orElseThrow();
    agrees("anova " + column, test.f(), test.p());
  }

  @Test
  void anovaNeedsSpreadWithinGroups() {
    assertThat(FTest.oneWay(List.of(new double[] {1, 1}, new double[] {2}))).isEmpty();
    assertThat(FTest.oneWay(List.of(new double[] {1, 2}, new double[0]))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"hours", "sea_state"})
  void kolmogorovSmirnovAgreesWithRWhateverTheTiesAndOrder(String column) {
    var test = KolmogorovSmirnov.of(WITH.numbers(column), WITHOUT.numbers(column));
    agrees("ks " + column, test.distance(), test.p());
    assertThat(KolmogorovSmirnov.of(WITHOUT.numbers(column), WITH.numbers(column))).isEqualTo(test);
  }

  @Test
  void kolmogorovSmirnovTurnsAsymptoticOnHugeSamples() {
    double[] x = IntStream.range(0, 10_000).asDoubleStream().toArray();
    double[] y = IntStream.range(0, 10_000).mapToDouble(i -> i + 199.5).toArray();
    var test = KolmogorovSmirnov.of(x, y);
    assertThat(test.exact()).isFalse();
    assertThat(test.distance()).isEqualTo(0.02);
    assertThat(test.p()).isCloseTo(2 * Math.exp(-2 * 5_000 * 0.02 * 0.02), withinPercentage(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"retrieval", "area"})
  void fisherAgreesWithR(String column) {
    FisherExact test = FisherExact.of(counts(WITH, column), counts(WITHOUT, column), 1);
    assertThat(test.exact()).isTrue();
    agrees("fisher " + column, 0, test.p());
  }

  @Test
  void fisherSimulatesWhatItCannotEnumerate() {
    FisherExact test =
        FisherExact.of(
            new int[] {30, 22, 18, 25, 9, 14, 12}, new int[] {41, 20, 35, 22, 21, 12, 25}, 1);
    assertThat(test.exact()).isFalse();
    assertThat(test.p()).isCloseTo(expected("fisher large").number("p"), within(0.008));
  }

  @Test
  void watsonWilliamsAgreesWithRAcrossMidnight() {
    CircularSample takes = CircularSample.of(WITH.numbers("time"), 24);
    WatsonWilliams result =
        WatsonWilliams.of(takes, CircularSample.of(WITHOUT.numbers("time"), 24)).orElseThrow();
    agrees("watson-williams", result.test().f(), result.test().p());
    agrees("circular mean", takes.mean(), 0);
    agrees("circular sd", takes.standardDeviation(), 0);
    assertThat(result.applicable()).isTrue();
  }

  @Test
  void watsonWheelerAgreesWithRButForItsRandomOrderOfTies() {
    WatsonWheeler test = WatsonWheeler.of(WITH.numbers("time"), WITHOUT.numbers("time"));
    assertThat(test.w()).isCloseTo(expected("watson-wheeler").number("statistic"), within(0.03));
    assertThat(test.p()).isCloseTo(expected("watson-wheeler").number("p"), within(0.01));
  }

  @Test
  void watsonWilliamsDoesNotApplyToTimesRoundTheClock() {
    CircularSample spread = CircularSample.of(new double[] {0, 1, 6, 12, 18}, 24);
    assertThat(WatsonWilliams.of(spread, spread).orElseThrow().applicable()).isFalse();
  }

  @ParameterizedTest
  @EnumSource
  void adjustmentsAgreeWithR(Adjustment adjustment) {
    RTable table = RTable.beside(getClass(), "adjusted.csv");
    assertThat(adjustment.apply(table.numbers("p")))
        .containsExactly(table.numbers(adjustment.name()), within(1e-12));
  }

  @Test
  void multiWayAnovaAgreesWithR() {
    List<Covariate> factors =
        Stream.of("sea_state", "retrieval", "area")
            .<Covariate>map(name -> Covariate.Categorical.of(name, TOWS.texts(name)))
            .toList();
    List<MultiWayAnova.Effect> effects = MultiWayAnova.of(TOWS.numbers("hours"), factors);
    assertThat(effects).extracting(MultiWayAnova.Effect::degrees).containsExactly(3, 3, 2);
    for (MultiWayAnova.Effect effect : effects) {
      FTest test = effect.test().orElseThrow();
      agrees("term " + effect.factor(), test.f(), test.p());
    }
  }

  @Test
  void aFactorThatRepeatsAnotherHasNoTest() {
    List<Covariate> twins =
        List.of(
            Covariate.Categorical.of("area", TOWS.texts("area")),
            Covariate.Categorical.of("region", TOWS.texts("area")));
    assertThat(MultiWayAnova.of(TOWS.numbers("hours"), twins))
        .extracting(MultiWayAnova.Effect::test)
        .containsExactly(Optional.empty(), Optional.empty());
  }

  private static int[] counts(RTable tows, String column) {
    return TOWS.texts(column).stream()
        .distinct()
        .mapToInt(level -> Collections.frequency(tows.texts(column), level))
        .toArray();
  }

  private static RTable expected(String test) {
    return RTable.beside(ComparisonTest.class, "tests.csv").where("test", test);
  }

  private static void agrees(String test, double statistic, double p) {
    assertThat(statistic).isCloseTo(expected(test).number("statistic"), within(1e-9));
    assertThat(p).isCloseTo(expected(test).number("p"), within(1e-9));
  }
}
