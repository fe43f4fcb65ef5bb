package org.codend.estimator.sample;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.codend.model.results.Support;
import org.codend.statistics.ratio.StratumSample;

/** The cells whose observations make one rate. */
public record Pool(String label, Map<String, List<String>> levels, List<Cell> cells) {
  public Stream<SamplingUnit> units() {
    return cells.stream().flatMap(cell -> cell.units().stream());
  }

  /** The species' catch and effort, by unit and sampling stratum. */
  public List<StratumSample> samples(Species species) {
    return samples(unit -> unit.sum(species::takes), unit -> unit.sum(species::effort));
  }

  /** Any two measures, by unit and sampling stratum. A vessel that fished elsewhere has zeros. */
  public List<StratumSample> samples(
      ToDoubleFunction<SamplingUnit> numerator, ToDoubleFunction<SamplingUnit> denominator) {
    Map<String, StratumSample> samples = new LinkedHashMap<>();
    for (Cell cell : cells) {
      StratumSample sample =
          samples.computeIfAbsent(
              cell.source(),
              source ->
                  new StratumSample(
                      source,
                      new double[cell.sourceSize()],
                      new double[cell.sourceSize()],
                      cell.sampledFraction()));
      for (SamplingUnit unit : cell.units()) {
        sample.takes()[unit.index()] += numerator.applyAsDouble(unit);
        sample.effort()[unit.index()] += denominator.applyAsDouble(unit);
      }
    }
    return List.copyOf(samples.values());
  }

  /** What was seen of the species. A unit that crosses cells counts once. */
  public Support support(Species species) {
    double takes = 0;
    double effort = 0;
    // Within one cell units are distinct, so only a wider pool needs their ids.
    int sampled = 0;
    Set<String> units = new HashSet<>();
    Set<String> positive = new HashSet<>();
    Set<String> vessels = new HashSet<>();
    for (Cell cell : cells) {
      for (SamplingUnit unit : cell.units()) {
        double unitEffort = unit.sum(species::effort);
        double unitTakes = unit.sum(species::takes);
        takes += unitTakes;
        effort += unitEffort;
        if (unitEffort > 0) {
          sampled += cells.size() == 1 || units.add(unit.id()) ? 1 : 0;
          vessels.add(unit.vessel());
        }
        if (unitTakes > 0) {
          positive.add(unit.id());
        }
      }
    }
    return new Support(levels, takes, effort, sampled, positive.size(), Vessels.count(vessels));
  }
}
