package org.codend.examples.cetaceans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds a table with given margins by iterative proportional fitting. The published tables disagree
 * slightly about their sums, so each is given without its largest strata, which take up the
 * difference.
 */
final class Raking {
  private static final int ROUNDS = 5000;

  private record Margin(int[] cells, double total) {}

  private final double[] table;
  private final List<Margin> margins = new ArrayList<>();

  Raking(double[] start) {
    table = start.clone();
  }

  void require(IntPredicate cells, double total) {
    margins.add(new Margin(IntStream.range(0, table.length).filter(cells).toArray(), total));
  }

  double[] solve() {
    for (int round = 0; round < ROUNDS; round++) {
      for (Margin margin : margins) {
        double factor =
            margin.total() / Arrays.stream(margin.cells()).mapToDouble(cell -> table[cell]).sum();
        Arrays.stream(margin.cells()).forEach(cell -> table[cell] *= factor);
      }
    }
    return table;
  }
}
