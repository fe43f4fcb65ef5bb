package org.codend.strata.stratifying;

import java.math.BigDecimal;
import org.codend.strata.rows.StudyFailure;

/**
 * A sum with no rounding until it is read, so that the order of its terms cannot change a digit.
 */
final class ExactSum {
  private BigDecimal sum = BigDecimal.ZERO;

  void add(double term) {
    sum = sum.add(new BigDecimal(finite(term)));
  }

  double value() {
    return finite(sum.doubleValue());
  }

  private static double finite(double value) {
    if (!Double.isFinite(value)) {
      throw new StudyFailure("The fleet's effort is too large to add up; correct its values");
    }
    return value;
  }
}
