package org.codend.statistics.rare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class DispersionTest {
  private static final Dispersion ASSUMED = new Dispersion(2);

  @Test
  void staysAsAssumedWithoutTakes() {
    var empty = new Dispersion.Units(new double[] {0, 0}, new double[] {3, 4});
    assertThat(ASSUMED.updatedBy(List.of(empty)).index()).isEqualTo(2);
  }

  @Test
  void risesWhenOneTripHasAllTheTakes() {
    var clustered = new Dispersion.Units(new double[] {8, 0, 0, 0}, new double[] {1, 1, 1, 1});
    // Squares 36 + 3 × 4 = 48, against 8 × 3/4 = 6 for Poisson counts.
    assertThat(ASSUMED.updatedBy(List.of(clustered)).index()).isEqualTo((48 + 20) / (6 + 10.0));
  }

  @Test
  void neverFallsBelowPoisson() {
    var even = new Dispersion.Units(new double[] {50, 100}, new double[] {1, 2});
    assertThat(ASSUMED.updatedBy(List.of(even)).index()).isEqualTo(1);
  }

  @Test
  void refusesAnIndexBelowOne() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Dispersion(0.9));
    assertThatIllegalArgumentException().isThrownBy(() -> new Dispersion(Double.NaN));
  }
}
