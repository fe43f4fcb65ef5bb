package org.codend.statistics.comparison;

import java.util.Arrays;
import org.apache.commons.numbers.combinatorics.LogBinomialCoefficient;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * Fisher's exact test for two rows and any number of categories: p is the chance, given the
 * margins, of a table no likelier than the one seen.
 *
 * <p>Where there are over five million tables, p is (1 + hits) / (1 + draws) from 19,999 seeded
 * draws, and {@code exact} is false.
 */
public record FisherExact(double p, boolean exact) {
  private static final double MOST_TABLES = 5e6;
  private static final int DRAWS = 19_999;
  private static final double TIE = 1e-7;

  public static FisherExact of(int[] first, int[] second, long seed) {
    if (first.length != second.length || first.length == 0) {
      throw new IllegalArgumentException("both rows need a count for each category");
    }
    int[] totals = new int[first.length];
    Arrays.setAll(totals, i -> first[i] + second[i]);
    int[] smaller = Arrays.stream(first).sum() <= Arrays.stream(second).sum() ? first : second;
    Tables tables = new Tables(totals, smaller);
    return tables.count() <= MOST_TABLES
        ? new FisherExact(Math.min(1, tables.enumerate(0, tables.rowTotal, 0)), true)
        : new FisherExact(tables.simulate(new SplitMix64(seed)), false);
  }

  /** The tables that share the margins of the one seen, each given by its smaller row. */
  private static final class Tables {
    private final int[] totals;
    private final int[] fromHereOn;
    private final int rowTotal;
    private final double[][] logWays;
    private final double logAllWays;
    private final double threshold;

    Tables(int[] totals, int[] row) {
      this.totals = totals;
      rowTotal = Arrays.stream(row).sum();
      fromHereOn = new int[totals.length + 1];
      logWays = new double[totals.length][];
      for (int i = totals.length - 1; i >= 0; i--) {
        int total = totals[i];
        fromHereOn[i] = fromHereOn[i + 1] + total;
        logWays[i] = new double[Math.min(total, rowTotal) + 1];
        Arrays.setAll(logWays[i], chosen -> LogBinomialCoefficient.value(total, chosen));
      }
      logAllWays = LogBinomialCoefficient.value(fromHereOn[0], rowTotal);
      threshold = logWaysOf(row, logWays) + TIE;
    }

    /** How many tables there are, by convolving the categories one at a time. */
    double count() {
      double[] ways = new double[rowTotal + 1];
      ways[0] = 1;
      for (int total : totals) {
        double[] running = ways.clone();
        for (int used = 1; used <= rowTotal; used++) {
          running[used] += running[used - 1];
        }
        if (running[rowTotal] > 1e15) {
          return Double.POSITIVE_INFINITY;
        }
        Arrays.setAll(ways, used -> running[used] - (used > total ? running[used - total - 1] : 0));
      }
      return ways[rowTotal];
    }

    double enumerate(int category, int left, double logWaysSoFar) {
      if (left == 0) {
        return logWaysSoFar <= threshold ? Math.exp(logWaysSoFar - logAllWays) : 0;
      }
      double sum = 0;
      int most = Math.min(left, totals[category]);
      for (int chosen = Math.max(0, left - fromHereOn[category + 1]); chosen <= most; chosen++) {
        sum += enumerate(category + 1, left - chosen, logWaysSoFar + logWays[category][chosen]);
      }
      return sum;
    }

    double simulate(UniformRandomProvider random) {
      int[] units = new int[fromHereOn[0]];
      for (int category = 0; category < totals.length; category++) {
        Arrays.fill(units, fromHereOn[category + 1], fromHereOn[category], category);
      }
      int hits = 0;
      for (int draw = 0; draw < DRAWS; draw++) {
        int[] row = new int[totals.length];
        for (int i = 0; i < rowTotal; i++) {
          int picked = random.nextInt(i, units.length);
          int category = units[picked];
          units[picked] = units[i];
          units[i] = category;
          row[category]++;
        }
        hits += logWaysOf(row, logWays) <= threshold ? 1 : 0;
      }
      return (1.0 + hits) / (1 + DRAWS);
    }

    private static double logWaysOf(int[] row, double[][] logWays) {
      double sum = 0;
      for (int i = 0; i < row.length; i++) {
        sum += logWays[i][row[i]];
      }
      return sum;
    }
  }
}
