package org.codend.ingest.settings;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.codend.model.binding.Default;
import org.codend.model.binding.Doc;
import org.codend.model.binding.Require;
import org.jspecify.annotations.Nullable;

/** Tows that have one column for each species, in place of a catches table. */
public record Wide(
    @Doc("The columns that are species.") List<String> species,
    @Doc("What their cells hold: count, or a weight such as weight_kg.") @Default("count")
        ColumnName amount,
    @Doc("What an empty cell means. NA always means not sampled.") @Nullable Blank blank) {
  /** The meaning of an empty cell. */
  public enum Blank {
    ZERO,
    UNSAMPLED
  }

  public Wide {
    Require.that(!species.isEmpty(), "needs species: the columns that hold catch");
  }

  /** Each species' heading, by its column's name. */
  public Map<String, String> columns() {
    Map<String, String> columns = new LinkedHashMap<>();
    species.forEach(heading -> columns.put(ColumnName.canonical(heading), heading));
    return columns;
  }
}
