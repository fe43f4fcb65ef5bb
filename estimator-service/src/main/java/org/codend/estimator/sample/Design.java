package org.codend.estimator.sample;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.codend.model.strata.Observation;
import org.codend.model.strata.Stratum;
import org.codend.model.strata.Take;
import org.codend.model.study.Study;
import org.codend.model.study.totals.Uncertainty;

/** The observed trips, split into sampling units within the study's rate strata. */
public final class Design {
  /**
   * What a design depends on; {@code merged} maps each dimension's members to their merged level.
   */
  record Plan(List<String> by, Map<String, Map<String, String>> merged, Uncertainty.Unit unit) {
    static Plan of(Study study) {
      Map<String, Map<String, String>> merged = new HashMap<>();
      study
          .rates()
          .merge()
          .forEach((dimension, levels) ->
              levels.forEach((name, members) ->
                  members.forEach(member ->
                      merged
                          .computeIfAbsent(dimension, ignored -> new LinkedHashMap<>())
                          .put(study.levelName(dimension, member), name))));
      return new Plan(study.rateDimensions(), merged, study.uncertainty().unit());
    }
  }

  private record Extent(String label, Stratum common, List<Cell> cells, List<Stratum> fished) {}

  private final Plan plan;
  private final SharedValues shared = new SharedValues();
  private final Map<Stratum, Pool> pools = new HashMap<>();
  private final Map<Extent, Pool> wider = new HashMap<>();
  private final Map<String, Boolean> sources = new HashMap<>();
  private final Pattern samplingStrata;
  private final Map<Stratum, Stratum> rateStrata = new HashMap<>();
  private final SortedMap<Stratum, Cell> cells = new TreeMap<>();

  private final Map<Stratum, Integer> places = new LinkedHashMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<Stratum, Double> fleetTrips = new TreeMap<>();

  Design(List<ObservedTrip> trips, Collection<FleetStratum> fished, Plan plan) {
    this.plan = plan;
    this.samplingStrata = Pattern.compile("(?s)(.*\u001e)?" + plan.unit() + "\\d+");
    boolean byVessel = plan.unit() == Uncertainty.Unit.VESSEL;
    List<String> vessels =
        byVessel
            ? trips.stream()
                .map(trip -> unitId(trip, trip.observations().getFirst()))
                .distinct()
                .sorted()
                .toList()
            : List.of();
    Map<String, Integer> pieces = new HashMap<>();
    Map<Stratum, Map<String, SamplingUnit>> units = new HashMap<>();
    for (ObservedTrip trip : trips) {
      for (Observation observation : trip.observations()) {
        Map<String, SamplingUnit> inCell =
            units.computeIfAbsent(
                rateStratum(observation.stratum()), ignored -> new LinkedHashMap<>());
        inCell
            .computeIfAbsent(
                unitId(trip, observation),
                id ->
                    new SamplingUnit(
                        id,
                        trip.vessel(),
                        byVessel ? Collections.binarySearch(vessels, id) : inCell.size(),
                        numbers.computeIfAbsent(id, ignored -> numbers.size()),
                        pieces.merge(id, 1, Integer::sum) - 1,
                        new ArrayList<>(2)))
            .observations()
            .add(observation);
      }
    }

    List<Stratum> cellOrder = units.keySet().stream().sorted().toList();
    new TreeMap<>(rateStrata)
        .forEach((full, cell) -> places.put(full, Collections.binarySearch(cellOrder, cell)));
    fished.forEach(
        fleet -> fleetTrips.merge(rateStratum(fleet.stratum()), fleet.trips(), Double::sum));
    units.forEach((stratum, inCell) -> {
      List<SamplingUnit> listed = List.copyOf(inCell.values());
      int size = byVessel ? vessels.size() : listed.size();
      String source = (byVessel ? "" : stratum.key()) + plan.unit() + size;
      cells.put(stratum, new Cell(stratum, listed, source, size));
    });
  }

  /**
   * The rate stratum that a full stratum belongs to: pooled dimensions dropped, merged levels
   * renamed.
   */
  public Stratum rateStratum(Stratum full) {
    return rateStrata.computeIfAbsent(
        full,
        ignored -> {
          Map<String, String> levels = new HashMap<>(full.only(plan.by()).levels());
          levels.replaceAll((dimension, level) ->
              plan.merged().getOrDefault(dimension, Map.of()).getOrDefault(level, level));
          return new Stratum(levels);
        });
  }

  /** How many sampling units there are, each counted once however many strata it crosses. */
  public int units() {
    return numbers.size();
  }

  /**
   * Whether a source of influence values is one of this design's sampling strata, or of any other
   * design's for the same unit.
   */
  public boolean isSamplingStratum(String source) {
    return sources.computeIfAbsent(source, name -> samplingStrata.matcher(name).matches());
  }

  /** One take for each species and set of values in each rate stratum. */
  public Stream<Take> kindsOfTake() {
    return cells.values().stream().flatMap(cell -> cell.columns().kindsOfTake());
  }

  public SharedValues shared() {
    return shared;
  }

  /** The observed rate strata. */
  public SortedMap<Stratum, Cell> cells() {
    return Collections.unmodifiableSortedMap(cells);
  }

  /** The observed full strata in order, each with the place of its cell among {@link #cells}. */
  Map<Stratum, Integer> places() {
    return places;
  }

  /** The pool of one rate stratum; it has no cell if the stratum was not observed. */
  public Pool pool(Stratum rateStratum) {
    return pools.computeIfAbsent(
        rateStratum,
        stratum ->
            pool(
                stratum.toString(),
                stratum,
                Stream.ofNullable(cells.get(stratum)).toList(),
                List.of(stratum)));
  }

  /**
   * Several cells as one pool. Rates from pools that overlap are correlated through their shared
   * cells.
   *
   * @param common the levels that the pool is confined to
   */
  public Pool pool(String label, Stratum common, List<Cell> pooled, Predicate<Stratum> reached) {
    List<Stratum> fished = fleetTrips.keySet().stream().filter(reached).toList();
    return wider.computeIfAbsent(
        new Extent(label, common, List.copyOf(pooled), fished),
        same -> pool(label, common, pooled, fished));
  }

  private Pool pool(String label, Stratum common, List<Cell> pooled, List<Stratum> reached) {
    Map<String, List<String>> levels = new TreeMap<>();
    for (String dimension : plan.by()) {
      levels.put(
          dimension,
          pooled.stream()
              .map(cell -> Objects.requireNonNull(cell.stratum().get(dimension)))
              .distinct()
              .flatMap(level -> members(dimension, level))
              .toList());
    }
    double fleet =
        plan.unit() == Uncertainty.Unit.TRIP
            ? reached.stream()
                .mapToDouble(stratum -> fleetTrips.getOrDefault(stratum, Double.NaN))
                .sum()
            : Double.NaN;
    return new Pool(label, levels, List.copyOf(pooled), common.key() + plan.unit(), fleet);
  }

  private Stream<String> members(String dimension, String level) {
    List<String> members =
        plan.merged().getOrDefault(dimension, Map.of()).entrySet().stream()
            .filter(member -> member.getValue().equals(level))
            .map(Map.Entry::getKey)
            .toList();
    return members.isEmpty() ? Stream.of(level) : members.stream();
  }

  private String unitId(ObservedTrip trip, Observation observation) {
    return switch (plan.unit()) {
      case TRIP -> trip.id();
      case TOW -> trip.id() + '\u001f' + observation.values().get("tow_id");
      case DAY -> trip.id() + '\u001f' + observation.values().get("date");
      case VESSEL -> trip.vessel().isEmpty() ? '\u001f' + trip.id() : trip.vessel();
    };
  }
}
