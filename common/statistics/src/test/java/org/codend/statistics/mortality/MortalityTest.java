package org.codend.statistics.mortality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.codend.statistics.comparison.RTable;
import org.junit.jupiter.api.Test;

class MortalityTest {
  private static final MortalityCurve SUMMER = new MortalityCurve(-4.6815, 0.0314);
  private static final RTable OUTCOMES = RTable.beside(MortalityTest.class, "outcomes.csv");
  private static final RTable R = RTable.beside(MortalityTest.class, "fit.csv");
  private static final double[] MINUTES = OUTCOMES.numbers("minutes");

  @Test
  void aFortyMinuteTowKillsThePublishedShares() {
    assertThat(SUMMER.at(40)).isCloseTo(0.03, within(0.005));
    assertThat(new MortalityCurve(-4.7967, 0.0469).at(40)).isCloseTo(0.05, within(0.005));
  }

  @Test
  void towsWeighAsTheirDuration() {
    MortalityCurve curve = new MortalityCurve(R.number("intercept"), R.number("slope"));
    assertThat(curve.over(TowTimes.of(MINUTES), Double.POSITIVE_INFINITY).value())
        .isCloseTo(R.number("share"), within(1e-12));
  }

  @Test
  void aLimitShortensTowsAndKeepsTheTimeFished() {
    assertThat(SUMMER.over(TowTimes.of(new double[] {40, 360}), 55).value())
        .isCloseTo(0.1 * SUMMER.at(40) + 0.9 * SUMMER.at(55), within(1e-15));
  }

  @Test
  void derivativesMatchDifferences() {
    TowTimes tows = TowTimes.of(MINUTES);
    MortalityCurve.Share share = SUMMER.over(tows, 200);
    double higher = new MortalityCurve(-4.6815 + 1e-7, 0.0314).over(tows, 200).value();
    double steeper = new MortalityCurve(-4.6815, 0.0314 + 1e-9).over(tows, 200).value();
    assertThat(share.byIntercept()).isCloseTo((higher - share.value()) / 1e-7, within(1e-6));
    assertThat(share.bySlope()).isCloseTo((steeper - share.value()) / 1e-9, within(1e-4));
  }

  @Test
  void somersDAgreesWithR() {
    assertThat(SomersD.of(MINUTES, died())).isCloseTo(R.number("somers_d"), within(1e-12));
  }

  private static boolean[] died() {
    double[] coded = OUTCOMES.numbers("died");
    boolean[] died = new boolean[coded.length];
    for (int i = 0; i < died.length; i++) {
      died[i] = coded[i] == 1;
    }
    return died;
  }
}
