package org.codend.model.binding;

import org.codend.model.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Checks for the constructors of bound records, worded for the file's author. */
public final class Require {
  private Require() {}

  public static void that(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  public static void notNegative(String key, @Nullable Number value) {
    that(value == null || value.doubleValue() >= 0, key + " cannot be negative");
  }

  public static void positive(String key, @Nullable Number value) {
    that(value == null || value.doubleValue() > 0, key + " must be above 0");
  }

  public static void between(String key, @Nullable Number value, double least, double most) {
    that(
        value == null || (value.doubleValue() >= least && value.doubleValue() <= most),
        key + " must be from " + Numbers.exact(least) + " to " + Numbers.exact(most));
  }
}
