package org.codend.statistics.planning;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.codend.statistics.rare.Dispersion;

/**
 * Splits a budget of sea days over strata so that the largest CV among some species is least.
 *
 * <p>With n of a stratum's N sea days observed and m takes expected there, its estimate has
 * variance d·m·(N/n − 1). For one species the best n is proportional to √(m·N), which is Neyman's
 * allocation, held between a minimum and N. For several, the same rule is applied to a weighted sum
 * of their squared CVs, and weight moves to the worst until none can gain.
 */
public final class SeaDayAllocation {
  private static final int MOST_ROUNDS = 2_000;
  private static final int BISECTIONS = 60;
  private static final double TOLERANCE = 1e-6;

  /** A species' expected fleet bycatch in each stratum. */
  public record Species(double[] expectedTakes, Dispersion dispersion) {
    double total() {
      return Arrays.stream(expectedTakes).sum();
    }
  }

  private final double[] fleetDays;
  private final List<Species> species;

  private SeaDayAllocation(double[] fleetDays, List<Species> species) {
    this.fleetDays = fleetDays.clone();
    this.species = List.copyOf(species);
  }

  /** Needs sea days in every stratum, and some expected bycatch for every species. */
  public static SeaDayAllocation of(double[] fleetDays, List<Species> species) {
    if (species.isEmpty() || !Arrays.stream(fleetDays).allMatch(days -> days > 0)) {
      throw new IllegalArgumentException(
          "An allocation needs a species, and effort in every stratum");
    }
    for (Species one : species) {
      if (one.expectedTakes().length != fleetDays.length || !(one.total() > 0)) {
        throw new IllegalArgumentException("Every species needs its expected takes by stratum");
      }
    }
    return new SeaDayAllocation(fleetDays, species);
  }

  /** A species' CV under a split; infinite if it leaves out a stratum where takes are expected. */
  public double cv(int index, double[] days) {
    Species one = species.get(index);
    double variance = 0;
    for (int stratum = 0; stratum < days.length; stratum++) {
      if (one.expectedTakes()[stratum] > 0) {
        variance +=
            one.expectedTakes()[stratum] * Math.max(0, fleetDays[stratum] / days[stratum] - 1);
      }
    }
    return Math.sqrt(one.dispersion().index() * variance) / one.total();
  }

  /** The least budget that gives every stratum its minimum, or all its days if it has fewer. */
  public long smallestBudget(int minimumDays) {
    return Math.round(Arrays.stream(floors(minimumDays)).sum());
  }

  /**
   * The best split, in whole days. What is left once the whole fleet is observed stays unspent.
   *
   * @param minimumDays what every stratum gets, at least 1, so that none goes unestimated
   */
  public double[] best(int budget, int minimumDays) {
    if (minimumDays < 1 || budget < smallestBudget(minimumDays)) {
      throw new IllegalArgumentException(
          "The budget must give every stratum its minimum of a day or more");
    }
    double[] ceilings = Arrays.stream(fleetDays).map(Math::ceil).toArray();
    if (budget >= Arrays.stream(ceilings).sum()) {
      return ceilings;
    }
    return rounded(balanced(budget, floors(minimumDays), ceilings), ceilings, budget);
  }

  private double[] floors(int minimumDays) {
    return Arrays.stream(fleetDays).map(days -> Math.min(minimumDays, Math.ceil(days))).toArray();
  }

  private double[] balanced(int budget, double[] floors, double[] ceilings) {
    double[] weights = new double[species.size()];
    Arrays.fill(weights, 1.0 / weights.length);
    double[] best = floors;
    double bestWorst = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double[] days = proportional(priorities(weights), budget, floors, ceilings);
      double worst = 0;
      double weighted = 0;
      for (int index = 0; index < weights.length; index++) {
        double cv = cv(index, days);
        worst = Math.max(worst, cv);
        weights[index] *= cv;
        weighted += weights[index];
      }
      if (worst < bestWorst) {
        best = days;
        bestWorst = worst;
      }
      if (worst - weighted <= TOLERANCE * worst) {
        break;
      }
      for (int index = 0; index < weights.length; index++) {
        weights[index] /= weighted;
      }
    }
    return best;
  }

  private double[] priorities(double[] weights) {
    double[] squares = new double[fleetDays.length];
    for (int index = 0; index < weights.length; index++) {
      Species one = species.get(index);
      double scale = weights[index] * one.dispersion().index() / (one.total() * one.total());
      for (int stratum = 0; stratum < squares.length; stratum++) {
        squares[stratum] += scale * one.expectedTakes()[stratum] * fleetDays[stratum];
      }
    }
    // A stratum with nothing expected still takes the days that no other can use.
    double least = Arrays.stream(squares).max().orElseThrow() * 1e-24;
    return Arrays.stream(squares).map(square -> Math.sqrt(Math.max(square, least))).toArray();
  }

  /** Days in proportion to the priorities, within the bounds, by bisection on the factor's log. */
  private static double[] proportional(
      double[] priorities, int budget, double[] floors, double[] ceilings) {
    double low = -Math.log(Arrays.stream(priorities).max().orElseThrow());
    double high = Math.log(budget / Arrays.stream(priorities).min().orElseThrow());
    double[] days = new double[priorities.length];
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      double factor = Math.exp(middle);
      double spent = 0;
      for (int stratum = 0; stratum < days.length; stratum++) {
        days[stratum] =
            Math.max(floors[stratum], Math.min(ceilings[stratum], factor * priorities[stratum]));
        spent += days[stratum];
      }
      if (spent > budget) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return days;
  }

  /** Rounds down, then gives the spare days to the largest remainders. */
  private static double[] rounded(double[] days, double[] ceilings, int budget) {
    double[] whole = Arrays.stream(days).map(Math::floor).toArray();
    IntStream.range(0, days.length)
        .filter(stratum -> whole[stratum] < ceilings[stratum])
        .boxed()
        .sorted(Comparator.comparingDouble(stratum -> whole[stratum] - days[stratum]))
        .limit(budget - Math.round(Arrays.stream(whole).sum()))
        .toList()
        .forEach(stratum -> whole[stratum]++);
    return whole;
  }
}
