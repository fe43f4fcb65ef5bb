package org.codend.statistics.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PotentialBiologicalRemovalTest {
  /** Table 1 of Soldevilla et al. (2015), whose CVs are rounded. */
  @ParameterizedTest
  @CsvSource({
    "51192, 0.10, 46926, 469",
    "20161, 0.17, 17491, 175",
    "12388, 0.13, 11110, 111",
    "37611, 0.28, 29844, 298"
  })
  void agreesWithThePublishedAssessments(double best, double cv, double minimum, double removal) {
    assertThat(PotentialBiologicalRemoval.minimumAbundance(best, cv))
        .isCloseTo(minimum, withinPercentage(0.5));
    assertThat(PotentialBiologicalRemoval.of(minimum, 0.04, 0.5)).isCloseTo(removal, within(0.5));
  }
}
