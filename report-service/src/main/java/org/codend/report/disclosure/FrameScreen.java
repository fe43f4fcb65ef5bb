package org.codend.report.disclosure;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.codend.model.results.Breakdown;
import org.codend.model.results.Breakdown.AppliedRate;
import org.codend.model.results.FrameResult;
import org.codend.model.results.FrameResult.Coverage;
import org.codend.model.results.Support;
import org.codend.model.strata.Tally;
import org.codend.model.text.Names;

/**
 * Screens one frame and its rates. Besides the figures that rest on too few vessels, it withholds
 * those from which they could be worked out.
 */
final class FrameScreen {
  private static final Set<String> IDENTIFYING =
      Set.of("vessel", "vessel_id", "trip", "trip_id", "tow_id", "lat", "lon");
  private static final String WITHHELD_SOURCE = "withheld: too few vessels";

  private final FrameResult frame;
  private final List<Breakdown> breakdowns;
  private final int minimum;
  private final boolean identifying;
  private final Map<Map<String, List<String>>, List<Integer>> pools = new HashMap<>();
  private final BitSet behindWithheldRate = new BitSet();
  private final BitSet underWithheldRate = new BitSet();

  /**
   * A screen over a frame and the breakdowns that use it.
   *
   * @param minimum the fewest vessels that a figure may rest on; zero withholds nothing
   */
  FrameScreen(FrameResult frame, List<Breakdown> breakdowns, int minimum) {
    this.frame = frame;
    this.breakdowns = breakdowns;
    this.minimum = minimum;
    this.identifying =
        minimum > 0
            && frame.dimensions().stream()
                .anyMatch(axis -> IDENTIFYING.contains(Names.fold(axis.name())));
    for (Breakdown breakdown : breakdowns) {
      for (AppliedRate rate : breakdown.rates()) {
        Support support = rate.support();
        if (support != null && withholds(rate)) {
          rate.strata().forEach(underWithheldRate::set);
          pool(support).forEach(behindWithheldRate::set);
        }
      }
    }
  }

  static boolean observed(Coverage cell) {
    return cell.tows() > 0 || cell.trips() > 0 || cell.observedEffort() > 0;
  }

  static boolean observed(AppliedRate rate) {
    Support support = rate.support();
    return support != null && (support.units() > 0 || support.effort() > 0 || support.takes() > 0);
  }

  boolean withholds(Coverage cell) {
    return observed(cell) && (identifying || cell.vessels() < minimum);
  }

  boolean withholds(AppliedRate rate) {
    Support support = rate.support();
    return support != null && observed(rate) && (identifying || support.vessels() < minimum);
  }

  /** Tallies total the whole frame: less the cells on show, they total the withheld cells. */
  boolean withholdsTallies() {
    List<Coverage> withheld = frame.strata().stream().filter(this::withholds).toList();
    return !withheld.isEmpty() && withheld.stream().mapToInt(Coverage::vessels).sum() < minimum;
  }

  /** Whether the total of some pool or year, less the cells on show, would give away the rest. */
  boolean totalsReveal() {
    Map<Integer, Integer> vesselsByYear =
        frame.strata().stream()
            .filter(this::withholds)
            .collect(
                Collectors.toMap(cell -> cell.stratum().year(), Coverage::vessels, Integer::sum));
    return vesselsByYear.values().stream().anyMatch(vessels -> vessels < minimum)
        || breakdowns.stream()
            .flatMap(breakdown -> breakdown.rates().stream())
            .filter(rate -> !withholds(rate))
            .map(AppliedRate::support)
            .anyMatch(support -> support != null && revealsBySubtraction(support));
  }

  Edition.Frame frame() {
    List<Tally> tallies = tallies(frame.tallies());
    if (identifying) {
      return new Edition.Frame(frame.scenarios(), List.of(), List.of(), tallies, List.of());
    }
    return new Edition.Frame(
        frame.scenarios(),
        frame.dimensions(),
        IntStream.range(0, frame.strata().size()).mapToObj(this::cell).toList(),
        tallies,
        minimum > 0 ? List.of() : frame.map());
  }

  Edition.Breakdown breakdown(Breakdown breakdown) {
    return new Edition.Breakdown(
        breakdown.scenario(),
        breakdown.group(),
        breakdown.frame(),
        identifying ? List.of() : breakdown.rates().stream().map(this::rate).toList(),
        tallies(breakdown.tallies()));
  }

  private List<Tally> tallies(List<Tally> tallies) {
    if (!withholdsTallies()) {
      return tallies;
    }
    return tallies.stream().filter(tally -> tally.subject() == Tally.Subject.FLEET_ROWS).toList();
  }

  private Edition.Cell cell(int index) {
    Coverage cell = frame.strata().get(index);
    Double fleet = underWithheldRate.get(index) ? null : cell.fleetEffort();
    if (withholds(cell)) {
      return new Edition.Cell(cell.stratum(), cell.unit(), fleet, null, null, null, null, true);
    }
    return new Edition.Cell(
        cell.stratum(),
        cell.unit(),
        fleet,
        cell.observedEffort(),
        cell.trips(),
        cell.tows(),
        cell.vessels(),
        false);
  }

  private Edition.Rate rate(AppliedRate rate) {
    if (withholds(rate)) {
      return new Edition.Rate(
          rate.origin(), WITHHELD_SOURCE, null, null, Map.of(), null, rate.strata(), true, true);
    }
    Support support = rate.support();
    boolean revealing = support != null && revealsBySubtraction(support);
    return new Edition.Rate(
        rate.origin(),
        rate.source(),
        rate.rate(),
        rate.se(),
        rate.perEffort(),
        revealing ? null : support,
        rate.strata(),
        false,
        revealing);
  }

  /**
   * A pool's totals, less its cells on show, are the totals of its withheld cells. They are safe
   * only if those cells are sure to hold enough vessels between them, and if no withheld rate could
   * be had as the difference between this pool and narrower ones.
   */
  private boolean revealsBySubtraction(Support support) {
    boolean anyWithheld = false;
    int vesselsOnShow = 0;
    for (int index : pool(support)) {
      if (behindWithheldRate.get(index)) {
        return true;
      }
      Coverage cell = frame.strata().get(index);
      if (withholds(cell)) {
        anyWithheld = true;
      } else {
        vesselsOnShow += cell.vessels();
      }
    }
    return anyWithheld && support.vessels() - vesselsOnShow < minimum;
  }

  /** The indexes of the withheld or shown cells whose observations a rate pools. */
  private List<Integer> pool(Support support) {
    if (minimum == 0) {
      return List.of();
    }
    return pools.computeIfAbsent(
        support.pool(),
        levels ->
            IntStream.range(0, frame.strata().size())
                .filter(index -> inPool(frame.strata().get(index), levels))
                .boxed()
                .toList());
  }

  private static boolean inPool(Coverage cell, Map<String, List<String>> levels) {
    for (Map.Entry<String, List<String>> dimension : levels.entrySet()) {
      String level = cell.stratum().get(dimension.getKey());
      if (level != null && !dimension.getValue().contains(level)) {
        return false;
      }
    }
    return observed(cell);
  }
}
