package org.codend.statistics.catchmodel;

import java.util.Arrays;
import org.codend.statistics.design.Frame;
import org.codend.statistics.design.UnfitModelException;
import org.codend.statistics.glm.Response;

/**
 * The observed tows that a model is fitted to.
 *
 * @param unitOf the sampling unit of each tow, from 0 up to {@code units}
 */
public record Tows(Frame covariates, double[] catches, double[] efforts, int[] unitOf, int units) {
  public Tows {
    int rows = covariates.rows();
    if (catches.length != rows || efforts.length != rows || unitOf.length != rows) {
      throw new IllegalArgumentException("Every tow needs a catch, an effort and a sampling unit");
    }
    for (int tow = 0; tow < rows; tow++) {
      if (!(catches[tow] >= 0
          && efforts[tow] > 0
          && Double.isFinite(catches[tow] + efforts[tow]))) {
        throw new IllegalArgumentException(
            "Tow " + tow + " needs a positive effort and a catch of zero or more");
      }
    }
  }

  public int size() {
    return catches.length;
  }

  public int positives() {
    return (int) Arrays.stream(catches).filter(caught -> caught > 0).count();
  }

  public double rate(int tow) {
    return catches[tow] / efforts[tow];
  }

  /** The catches as they are, with the logarithm of effort as offset. */
  Response withEffortOffset() {
    return Response.of(size(), tow -> catches[tow], tow -> 1, tow -> Math.log(efforts[tow]));
  }

  /**
   * The rates, weighted by effort to the power of 2 - p. For a variance of power p this has the
   * likelihood of catches with an effort offset, and lets tows of unequal effort be collapsed.
   */
  Response asRates(double power) {
    return Response.of(size(), this::rate, tow -> Math.pow(efforts[tow], 2 - power), tow -> 0);
  }

  void requireCounts(String family) {
    for (double caught : catches) {
      if (caught != Math.rint(caught)) {
        throw new UnfitModelException(
            "the "
                + family
                + " family needs whole counts, and a tow has "
                + caught
                + "; use quasi-poisson, tweedie or a delta family");
      }
    }
  }
}
