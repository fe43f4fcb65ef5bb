package org.codend.statistics.design;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;

/** One explanatory variable, with a value for each row of a table. */
public sealed interface Covariate {
  String name();

  int size();

  boolean isMissing(int row);

  /** The values of some rows. */
  Covariate select(int[] rows);

  /**
   * A factor.
   *
   * @param levels its levels; the first that occurs in the fitted data is the reference
   * @param codes each row's index into the levels, or -1 where the value is missing
   */
  record Categorical(String name, List<String> levels, int[] codes) implements Covariate {
    /** A factor whose levels are its distinct values in alphabetical order. */
    public static Categorical of(String name, List<String> values) {
      List<String> levels = List.copyOf(new TreeSet<>(values));
      int[] codes = values.stream().mapToInt(v -> Collections.binarySearch(levels, v)).toArray();
      return new Categorical(name, levels, codes);
    }

    @Override
    public int size() {
      return codes.length;
    }

    @Override
    public boolean isMissing(int row) {
      return codes[row] < 0;
    }

    @Override
    public Covariate select(int[] rows) {
      return new Categorical(name, levels, Arrays.stream(rows).map(row -> codes[row]).toArray());
    }
  }

  /** A number, NaN where it is missing. */
  record Continuous(String name, double[] values) implements Covariate {
    @Override
    public int size() {
      return values.length;
    }

    @Override
    public boolean isMissing(int row) {
      return Double.isNaN(values[row]);
    }

    @Override
    public Covariate select(int[] rows) {
      return new Continuous(name, Arrays.stream(rows).mapToDouble(row -> values[row]).toArray());
    }
  }
}
