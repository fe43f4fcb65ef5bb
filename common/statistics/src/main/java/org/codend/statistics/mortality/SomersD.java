package org.codend.statistics.mortality;

import java.util.SortedMap;
import java.util.TreeMap;

/** Somers' Dxy: how well predictions rank the animals that died above those that lived. */
public final class SomersD {
  private SomersD() {}

  /**
   * (concordant - discordant) / all pairs of one dead and one living animal. Pairs with equal
   * predictions count as neither.
   */
  public static double of(double[] predictions, boolean[] died) {
    SortedMap<Double, long[]> livingAndDead = new TreeMap<>();
    for (int i = 0; i < predictions.length; i++) {
      livingAndDead.computeIfAbsent(predictions[i], prediction -> new long[2])[died[i] ? 1 : 0]++;
    }
    long living = 0;
    long dead = 0;
    long lead = 0;
    for (long[] tied : livingAndDead.values()) {
      lead += tied[1] * living - tied[0] * dead;
      living += tied[0];
      dead += tied[1];
    }
    if (living == 0 || dead == 0) {
      throw new IllegalArgumentException("both outcomes must occur");
    }
    return (double) lead / (double) (living * dead);
  }
}
