package org.codend.statistics.catchmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.codend.statistics.design.Covariate;
import org.codend.statistics.design.Frame;
import org.codend.statistics.design.ModelMatrix;
import org.codend.statistics.design.Term;
import org.codend.statistics.design.UnfitModelException;
import org.codend.statistics.glm.Binomial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Fits that have no ordinary answer. Every tow has one unit of effort and is its own trip. */
class TroubledFitTest {
  private static final CatchFamily POISSON = new PoissonCatch(true);
  private static final List<Term> AREA = List.of(Term.of("area"));

  private static Covariate factor(String name, String letters) {
    return Covariate.Categorical.of(name, letters.chars().mapToObj(Character::toString).toList());
  }

  private static Tows tows(double[] catches, Covariate... covariates) {
    double[] efforts = new double[catches.length];
    Arrays.fill(efforts, 1);
    return new Tows(
        new Frame(catches.length, List.of(covariates)),
        catches,
        efforts,
        IntStream.range(0, catches.length).toArray(),
        catches.length);
  }

  private static double[] rates(CatchFit fit, Covariate... covariates) {
    ModelMatrix matrix = fit.design().encode(new Frame(covariates[0].size(), List.of(covariates)));
    return Arrays.stream(matrix.patternOf())
        .mapToDouble(pattern -> fit.rate(matrix, pattern))
        .toArray();
  }

  static List<CatchFamily> families() {
    return List.of(
        POISSON,
        new NegativeBinomialCatch(),
        new ZeroInflatedCatch(),
        new TweedieCatch(1.5, false),
        new DeltaCatch(Binomial.PROBIT, DeltaCatch.Positive.GAMMA));
  }

  @ParameterizedTest
  @MethodSource("families")
  void aReferenceLevelWithoutCatchSeparatesAndLeavesTheOthersAlone(CatchFamily family) {
    CatchFit fit =
        CatchFit.of(family, AREA, tows(new double[] {0, 0, 0, 0, 7, 2}, factor("area", "aaabbb")));
    assertThat(fit.converged()).isTrue();
    assertThat(fit.separated()).isTrue();
    assertThat(fit.part(0).isFinite(0)).isFalse();
    double[] rates = rates(fit, factor("area", "ab"));
    assertThat(rates[0]).isZero();
    assertThat(rates[1]).isCloseTo(3, within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("families")
  void noCatchAtAllIsSeparation(CatchFamily family) {
    CatchFit fit = CatchFit.of(family, AREA, tows(new double[4], factor("area", "aabb")));
    assertThat(fit.separated()).isTrue();
    assertThat(rates(fit, factor("area", "ab"))).containsExactly(0, 0);
  }

  @ParameterizedTest
  @MethodSource("families")
  void everyResampleOfSparseDataConverges(CatchFamily family) {
    Random random = new Random(5);
    double[] catches = new double[240];
    for (int tow = 0; tow < 9; tow++) {
      catches[random.nextInt(240)] = tow < 8 ? 1 : 3;
    }
    Tows tows =
        tows(catches, factor("area", "abc".repeat(80)), factor("gear", "xxxyyy".repeat(40)));
    CatchFit fit = CatchFit.of(family, List.of(Term.of("area"), Term.of("gear")), tows);
    int separated = 0;
    for (int replicate = 0; replicate < 300; replicate++) {
      double[] weights = new double[240];
      random.ints(240, 0, 240).forEach(tow -> weights[tow]++);
      CatchFit refit = fit.refit(weights);
      assertThat(refit.converged()).as("replicate %d", replicate).isTrue();
      separated += refit.separated() ? 1 : 0;
    }
    assertThat(separated).isPositive();
  }

  @Test
  void aDeltaModelHasAGapWhereNoTowWasPositive() {
    Tows tows = tows(new double[] {0, 0, 0, 0, 7, 2}, factor("area", "aaabbb"));
    CatchFit fit =
        CatchFit.of(new DeltaCatch(Binomial.LOGIT, DeltaCatch.Positive.LOGNORMAL), AREA, tows);
    Expansion expansion =
        new Expansion(
            fit,
            new Frame(3, List.of(factor("area", "abz"))),
            new double[] {1, 1, 1},
            new int[3],
            1);
    assertThat(IntStream.range(0, 3).mapToObj(expansion::estimates))
        .containsExactly(false, true, false);
  }

  @Test
  void confoundedFactorsPredictOnlyTheCombinationsSeen() {
    Tows tows = tows(new double[] {1, 3, 4, 6}, factor("area", "aabb"), factor("gear", "xxyy"));
    CatchFit fit = CatchFit.of(POISSON, List.of(Term.of("area"), Term.of("gear")), tows);
    assertThat(fit.part(0).isAliased(2)).isTrue();
    double[] rates = rates(fit, factor("area", "aba"), factor("gear", "xyy"));
    assertThat(Arrays.copyOf(rates, 2)).containsExactly(new double[] {2, 5}, within(1e-9));
    assertThat(rates[2]).isNaN();
  }

  @Test
  void aRefitThatLosesALevelDoesNotRememberIt() {
    CatchFit fit =
        CatchFit.of(POISSON, AREA, tows(new double[] {1, 3, 4, 6}, factor("area", "aabb")));
    double[] rates = rates(fit.refit(new double[] {0, 0, 3, 1}), factor("area", "ab"));
    assertThat(rates[0]).isNaN();
    assertThat(rates[1]).isCloseTo(4.5, within(1e-9));
  }

  @Test
  void catchOnlyAtTheEndOfACovariateIsNotExtrapolated() {
    Tows tows =
        tows(
            new double[] {0, 0, 0, 2},
            new Covariate.Continuous("depth", new double[] {10, 20, 30, 40}));
    CatchFit fit = CatchFit.of(POISSON, List.of(Term.of("depth")), tows);
    double[] rates = rates(fit, new Covariate.Continuous("depth", new double[] {15, 40, 45}));
    assertThat(fit.separated()).isTrue();
    assertThat(Arrays.copyOf(rates, 2)).containsExactly(new double[] {0, 2}, within(1e-6));
    assertThat(rates[2]).isNaN();
  }

  @Test
  void underdispersedCountsReduceToPoisson() {
    Tows tows = tows(new double[] {1, 1, 2, 0, 1, 1}, factor("area", "aaabbb"));
    for (CatchFamily family : List.of(new NegativeBinomialCatch(), new ZeroInflatedCatch())) {
      assertThat(rates(CatchFit.of(family, AREA, tows), factor("area", "ab")))
          .containsExactly(new double[] {4 / 3.0, 2 / 3.0}, within(1e-6));
    }
  }

  @Test
  void refusesCatchesThatAFamilyCannotDescribe() {
    Tows tows = tows(new double[] {0, 2.5}, factor("area", "ab"));
    assertThatThrownBy(() -> CatchFit.of(new NegativeBinomialCatch(), AREA, tows))
        .isInstanceOf(UnfitModelException.class)
        .hasMessageContaining("whole counts");
    assertThatThrownBy(() -> CatchFit.of(new BinomialCatch(), AREA, tows))
        .hasMessageContaining("0 or 1");
  }

  @Test
  void refusesTooManyCoefficients() {
    Covariate vessels =
        Covariate.Categorical.of(
            "vessel", IntStream.range(0, 500).mapToObj(Integer::toString).toList());
    assertThatThrownBy(
            () -> CatchFit.of(POISSON, List.of(Term.of("vessel")), tows(new double[500], vessels)))
        .hasMessageContaining("more than 400 coefficients");
  }
}
