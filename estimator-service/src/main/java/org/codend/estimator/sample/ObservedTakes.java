package org.codend.estimator.sample;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.codend.model.strata.Observation;
import org.codend.model.strata.Stratum;
import org.codend.model.study.Study;
import org.codend.model.study.effort.FleetEffort;
import org.codend.model.text.Numbers;
import org.codend.statistics.rare.Dispersion;
import org.jspecify.annotations.Nullable;

/**
 * Everything that observers saw of some species in one scenario, by full stratum, and how clustered
 * it was.
 */
public final class ObservedTakes {
  /**
   * All that a total's error takes from strata other than those behind its rates. An earlier total
   * holds only while these do, so any such figure must be listed here.
   *
   * @param dispersion of a count; 0 for a weight
   * @param meanPositiveCatch of a weight; 0 for a count
   */
  public record Overall(TakeSize size, double dispersion, double meanPositiveCatch) {}

  private static final EarlierWork.Kind<Stratum, CellCatch> CELLS = new EarlierWork.Kind<>();

  private final List<CellCatch> cells;
  private final Map<Stratum, YearTakes> strata;
  private final Map<Stratum, YearTakes> withinFleet;
  private final TakeSize size;
  private final Dispersion assumed;

  private final Map<Stratum, Dispersion> dispersions = new HashMap<>();
  private @Nullable Dispersion speciesDispersion;
  private @Nullable Overall overall;
  private @Nullable ObservedTakes allSorted;

  ObservedTakes(ScenarioInput input, Species species) {
    EarlierWork.Table<Stratum, CellCatch> earlier = input.earlier(CELLS, species.names());
    cells =
        input.design().cells().values().stream()
            .map(cell ->
                earlier.get(
                    cell.stratum(),
                    known -> known.columns().equals(cell.columns()),
                    () -> cell.columns().catchOf(species)))
            .toList();
    strata = new CellStrata(input.design().places(), cells);
    Supplier<Map<Stratum, YearTakes>> observed =
        () -> input.data().season().isEmpty() ? strata : seenIn(input.design(), input, species);
    withinFleet =
        input
            .logbook()
            .map(logbook ->
                logged(
                    seenIn(logbook.matched(), input, species),
                    observed,
                    input.study().effort().fleet()))
            .orElseGet(observed);
    size = TakeSize.of(cells, species.rules());
    assumed = new Dispersion(input.study().rareEventsOrDefaults().dispersion());
  }

  private ObservedTakes(ObservedTakes subsampled) {
    strata = new LinkedHashMap<>(subsampled.strata);
    strata.replaceAll((stratum, seen) -> seen.allSorted());
    withinFleet = new HashMap<>(subsampled.withinFleet);
    withinFleet.replaceAll((stratum, seen) -> seen.allSorted());
    cells = subsampled.cells;
    size = subsampled.size;
    assumed = subsampled.assumed;
  }

  /**
   * Scaling a stratum's effort scales the logged effort of its observed trips, but not their catch.
   * There the observers' own effort goes with that catch.
   */
  private static Map<Stratum, YearTakes> logged(
      Map<Stratum, YearTakes> named,
      Supplier<Map<Stratum, YearTakes>> observed,
      FleetEffort fleet) {
    if (fleet.scale().isEmpty()) {
      return named;
    }
    Map<Stratum, YearTakes> seen = new HashMap<>(observed.get());
    seen.keySet().removeIf(stratum -> fleet.factorIn(stratum) == 1);
    named.forEach((stratum, takes) -> {
      if (fleet.factorIn(stratum) == 1) {
        seen.put(stratum, takes);
      }
    });
    return seen;
  }

  private static Map<Stratum, YearTakes> seenIn(
      Design design, ScenarioInput input, Species species) {
    Optional<Predicate<Observation>> inSeason = input.data().season().map(FrameData.Season::within);
    Map<Stratum, YearTakes> strata = new HashMap<>();
    for (Cell cell : design.cells().values()) {
      CellColumns columns = cell.columns();
      strata.putAll(
          inSeason
              .map(only -> columns.effortWhere(only.and(species::sampledIn)))
              .orElseGet(() -> columns.effort(species))
              .byStratum(columns.kept(species)));
    }
    return strata;
  }

  public static String clustering(Study study) {
    return "Takes may come in clusters: a count's variance was assumed to be "
        + Numbers.exact(study.rareEventsOrDefaults().dispersion())
        + " times its mean, and that assumption, worth ten takes, was updated from the observed trips.";
  }

  /** The same takes, had they been found by sorting all the catch. */
  public ObservedTakes allSorted() {
    if (allSorted == null) {
      allSorted = new ObservedTakes(this);
    }
    return allSorted;
  }

  public Set<Stratum> strata() {
    return Collections.unmodifiableSet(strata.keySet());
  }

  public YearTakes in(Stratum stratum) {
    return strata.getOrDefault(stratum, YearTakes.NOTHING);
  }

  /**
   * What was seen of the effort that is being totalled, which in a season may be a part of the
   * stratum's, and with a logbook is that of the trips that it names.
   */
  public YearTakes within(FleetStratum fleet) {
    return withinFleet.getOrDefault(fleet.stratum(), YearTakes.NOTHING);
  }

  public TakeSize size() {
    return size;
  }

  /** The variance of a stratum's raised takes over their mean, in takes. */
  public Dispersion dispersionIn(Stratum stratum) {
    return dispersions.computeIfAbsent(stratum, ignored -> dispersionIn(List.of(stratum)));
  }

  /**
   * The same for several strata together. Sorting a share p of the catch makes each take count 1/p
   * times.
   */
  public Dispersion dispersionIn(Collection<Stratum> some) {

    double raising = 1 / sortedShare(some);
    double index = assumed.within(units(some), speciesDispersion()).index();
    boolean measured = some.stream().anyMatch(stratum -> in(stratum).takes() > 0);
    return new Dispersion(measured ? Math.max(index, raising) : index + raising - 1);
  }

  /** The dispersion that a stratum's takes would have if all the catch were sorted. */
  public Dispersion wholeDispersionIn(Collection<Stratum> some) {
    return new Dispersion(Math.max(1, dispersionIn(some).index() - (1 / sortedShare(some) - 1)));
  }

  /** The share of some strata's observed catch that was sorted. */
  public double sortedShare(Collection<Stratum> some) {
    double effort = some.stream().mapToDouble(stratum -> in(stratum).effort()).sum();
    return effort > 0
        ? Math.min(
            1, some.stream().mapToDouble(stratum -> in(stratum).sortedEffort()).sum() / effort)
        : 1;
  }

  public Overall overall() {
    if (overall == null) {
      overall =
          size.known()
              ? new Overall(size, speciesDispersion().index(), 0)
              : new Overall(size, 0, meanPositiveCatch());
    }
    return overall;
  }

  List<CellCatch> cells() {
    return cells;
  }

  private Dispersion speciesDispersion() {
    if (speciesDispersion == null) {
      speciesDispersion = assumed.updatedBy(units(strata.keySet()));
    }
    return speciesDispersion;
  }

  /** The mean catch of a sampling unit that had any; 0 if none had. */
  private double meanPositiveCatch() {
    return strata.values().stream().mapToDouble(YearTakes::takes).sum()
        / Math.max(1, cells.stream().mapToInt(CellCatch::positiveUnits).sum());
  }

  private List<Dispersion.Units> units(Collection<Stratum> some) {
    return some.stream()
        .map(this::in)
        .filter(stratum -> stratum.takes() > 0)
        .map(stratum ->
            new Dispersion.Units(
                Arrays.stream(stratum.units().takes())
                    .map(takes -> takes / size.amount())
                    .toArray(),
                stratum.units().effort()))
        .toList();
  }
}
