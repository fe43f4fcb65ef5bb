package org.codend.estimator.sample;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.codend.model.strata.Stratum;
import org.jspecify.annotations.Nullable;

/**
 * What was seen of some species in each full stratum, in order. It is a view of the cells' own
 * sums, since a copy for each of hundreds of species would cost more than a trip changes.
 */
final class CellStrata extends AbstractMap<Stratum, YearTakes> {
  private final Map<Stratum, Integer> places;
  private final List<CellCatch> cells;

  /** The places are {@link Design#places}, and the cells are in that design's order. */
  CellStrata(Map<Stratum, Integer> places, List<CellCatch> cells) {
    this.places = places;
    this.cells = cells;
  }

  @Override
  public @Nullable YearTakes get(Object stratum) {
    Integer place = places.get(stratum);
    return place == null ? null : cells.get(place).strata().get(stratum);
  }

  @Override
  public boolean containsKey(Object stratum) {
    return get(stratum) != null;
  }

  @Override
  public Set<Entry<Stratum, YearTakes>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Entry<Stratum, YearTakes>> iterator() {
        return entries().iterator();
      }

      @Override
      public int size() {
        return cells.stream().mapToInt(cell -> cell.strata().size()).sum();
      }
    };
  }

  private Stream<Entry<Stratum, YearTakes>> entries() {
    return places.keySet().stream()
        .mapMulti((stratum, entries) -> {
          YearTakes seen = get(stratum);
          if (seen != null) {
            entries.accept(Map.entry(stratum, seen));
          }
        });
  }
}
