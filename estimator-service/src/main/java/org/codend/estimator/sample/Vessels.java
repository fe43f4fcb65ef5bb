package org.codend.estimator.sample;

import java.util.Set;

/** Counts vessels for the rule of confidentiality. */
public final class Vessels {
  private Vessels() {}

  /**
   * Trips with no vessel recorded may be any known vessel's, so they never raise the count above
   * one.
   */
  public static int count(Set<String> vessels) {
    return vessels.contains("") ? Math.max(1, vessels.size() - 1) : vessels.size();
  }
}
