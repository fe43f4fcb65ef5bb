package org.codend.strata.rows;

import org.codend.model.strata.Tally;

/** Why one row does not count. It carries no stack trace: a study may leave out a million rows. */
public final class Exclusion extends RuntimeException {
  private final Tally.Fate fate;
  private final String reason;

  private Exclusion(Tally.Fate fate, String reason) {
    super(reason, null, false, false);
    this.fate = fate;
    this.reason = reason;
  }

  public static Exclusion leftOut(String reason) {
    return new Exclusion(Tally.Fate.LEFT_OUT, reason);
  }

  public static Exclusion unusable(String reason) {
    return new Exclusion(Tally.Fate.UNUSABLE, reason);
  }

  public static Exclusion missing(String column) {
    return unusable(column + " is missing");
  }

  public Tally.Fate fate() {
    return fate;
  }

  public String reason() {
    return reason;
  }
}
