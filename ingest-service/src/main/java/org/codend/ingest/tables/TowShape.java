package org.codend.ingest.tables;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.codend.ingest.settings.Columns;
import org.codend.ingest.settings.FisheryFile;
import org.codend.ingest.settings.TableKind;
import org.codend.ingest.settings.Wide;

/** Where a table of tows keeps its catches. */
public sealed interface TowShape {
  TowShape PLAIN = new Plain();

  /** The columns that belong to the catch and not to the tow. */
  Set<String> catchColumns();

  /** In a table of their own. */
  record Plain() implements TowShape {
    @Override
    public Set<String> catchColumns() {
      return Set.of();
    }
  }

  /**
   * In one column for each species.
   *
   * @param species the stored name of each declared species, by its column
   * @param amount the column of the catch record that a cell becomes
   */
  record BySpecies(Map<String, String> species, String amount) implements TowShape {
    @Override
    public Set<String> catchColumns() {
      return species.keySet();
    }
  }

  /** In some of its columns, with the tow repeated for each catch record. */
  record Repeated(Set<String> catchColumns) implements TowShape {}

  static TowShape of(Set<String> columns, FisheryFile settings) {
    Wide wide = settings.wide();
    if (wide != null && !Collections.disjoint(columns, wide.columns().keySet())) {
      Map<String, String> species = new LinkedHashMap<>();
      wide.columns().forEach((column, name) -> species.put(column, settings.speciesName(name)));
      return new BySpecies(species, wide.amount().text());
    }
    Set<String> catchColumns = new TreeSet<>();
    settings.table(TableKind.TOWS).catchColumns().forEach(name -> catchColumns.add(name.text()));
    if (catchColumns.isEmpty() || !columns.contains(Columns.SPECIES)) {
      return PLAIN;
    }
    catchColumns.add(Columns.SPECIES);
    return new Repeated(catchColumns);
  }
}
