package org.codend.examples.cetaceans;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.codend.examples.Csv;

/** A species, with the strata that Rossman (2010) publishes for it. */
enum Species {
  PILOT_WHALE("pilot whale", "pilot-whale-strata.csv"),
  WHITE_SIDED_DOLPHIN("white-sided dolphin", "white-sided-dolphin-strata.csv"),
  COMMON_DOLPHIN("common dolphin", "common-dolphin-strata.csv");

  final String label;
  private final String table;

  Species(String label, String table) {
    this.label = label;
    this.table = table;
  }

  List<NamedCsvRecord> strata() {
    return Csv.read(Species.class, table);
  }

  boolean covers(NamedCsvRecord stratum, Habitat habitat) {
    return switch (this) {
      case PILOT_WHALE ->
          stratum.getField("region").equals(habitat.areas().region)
              && stratum.getField("depth").equals(habitat.depth().pilotWhale);
      case WHITE_SIDED_DOLPHIN ->
          stratum.getField("sst").equalsIgnoreCase(habitat.temperature().name())
              && stratum.getField("depth").equals(habitat.depth().whiteSided);
      case COMMON_DOLPHIN -> stratum.getField("area").equals(habitat.areas().stratum);
    };
  }

  /** Shares the tows of Table 2 that took several animals among the strata with most takes. */
  List<Integer> groupSizes(int takes) {
    List<Integer> sizes =
        new ArrayList<>(
            switch (this) {
              case PILOT_WHALE -> List.<Integer>of();
              case WHITE_SIDED_DOLPHIN ->
                  Map.of(41, List.of(7, 2, 2), 11, List.of(2)).getOrDefault(takes, List.of());
              case COMMON_DOLPHIN ->
                  Map.of(24, List.of(7, 3, 3, 2, 2), 7, List.of(2), 5, List.of(2))
                      .getOrDefault(takes, List.of());
            });
    sizes.addAll(Collections.nCopies(takes - sizes.stream().mapToInt(size -> size).sum(), 1));
    return sizes;
  }
}
