package org.codend.statistics.tree;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A Poisson regression tree over bins in a fixed order, grown as {@code rpart(method = "poisson")}
 * grows one without shrinkage: each split is the one that lowers the deviance most and leaves
 * enough tows on both sides.
 */
final class RateTree {
  private static final double NO_GAIN = 1e-9;

  /**
   * The cuts of a subtree, each the index of the first bin after it, and the deviance they save.
   */
  record Cuts(List<Integer> positions, double gain) {
    static final Cuts NONE = new Cuts(List.of(), 0);
  }

  private final double[] catches;
  private final double[] efforts;
  private final int[] tows;
  private final int leastTows;

  /** Takes the bin of each tow, and keeps running sums over bins. */
  RateTree(int[] binOf, int bins, double[] towCatches, double[] towEfforts, int leastTows) {
    catches = new double[bins + 1];
    efforts = new double[bins + 1];
    tows = new int[bins + 1];
    for (int tow = 0; tow < binOf.length; tow++) {
      catches[binOf[tow] + 1] += towCatches[tow];
      efforts[binOf[tow] + 1] += towEfforts[tow];
      tows[binOf[tow] + 1]++;
    }
    for (int bin = 0; bin < bins; bin++) {
      catches[bin + 1] += catches[bin];
      efforts[bin + 1] += efforts[bin];
      tows[bin + 1] += tows[bin];
    }
    this.leastTows = Math.max(1, leastTows);
  }

  /** Of the subtrees with at most so many leaves, the one of lowest AIC. */
  List<Integer> bestCuts(int mostLeaves) {
    return subtrees(0, tows.length - 1, mostLeaves).stream()
        .min(Comparator.comparingDouble(cuts -> 2.0 * cuts.positions().size() - cuts.gain()))
        .orElse(Cuts.NONE)
        .positions();
  }

  /** The best subtree over a range of bins with no cut, one cut, and so on. */
  private List<Cuts> subtrees(int from, int to, int mostLeaves) {
    List<Cuts> best = new ArrayList<>(List.of(Cuts.NONE));
    int split = mostLeaves > 1 ? bestSplit(from, to) : -1;
    if (split < 0) {
      return best;
    }
    List<Cuts> rights = subtrees(split, to, mostLeaves - 1);
    for (Cuts left : subtrees(from, split, mostLeaves - 1)) {
      for (Cuts right : rights) {
        List<Integer> positions = new ArrayList<>(left.positions());
        positions.add(split);
        positions.addAll(right.positions());
        Cuts joined = new Cuts(positions, left.gain() + gain(from, split, to) + right.gain());
        if (positions.size() == best.size() && positions.size() < mostLeaves) {
          best.add(joined);
        } else if (positions.size() < best.size()
            && joined.gain() > best.get(positions.size()).gain()) {
          best.set(positions.size(), joined);
        }
      }
    }
    return best;
  }

  private int bestSplit(int from, int to) {
    int best = -1;
    double most = NO_GAIN;
    for (int split = from + 1; split < to; split++) {
      if (tows[split] - tows[from] >= leastTows && tows[to] - tows[split] >= leastTows) {
        double gain = gain(from, split, to);
        if (gain > most) {
          best = split;
          most = gain;
        }
      }
    }
    return best;
  }

  private double gain(int from, int split, int to) {
    return 2 * (logLikelihood(from, split) + logLikelihood(split, to) - logLikelihood(from, to));
  }

  private double logLikelihood(int from, int to) {
    double caught = catches[to] - catches[from];
    return caught > 0 ? caught * Math.log(caught / (efforts[to] - efforts[from])) : 0;
  }
}
