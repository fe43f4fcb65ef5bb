package org.codend.model.survey;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.codend.model.fishery.Fields;

/** The kinds of side table, and what a row of each must hold. */
public enum SideKind {
  TRANSECTS,
  SIGHTINGS,
  OUTCOMES,
  TOW_TIMES;

  /** The file's name without its ending. */
  public String fileName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The columns that every row fills, by which a file with another name is recognised. */
  public List<String> requiredColumns() {
    return switch (this) {
      case TRANSECTS -> List.of("transect_id", "length");
      case SIGHTINGS -> List.of("transect_id", "species");
      case OUTCOMES -> List.of("tow_minutes", "died");
      case TOW_TIMES -> List.of("tow_minutes", "tows");
    };
  }

  /** Reports each fault of a row, as its column and the cause. */
  public void check(Fields row, BiConsumer<String, String> faults) {
    requiredColumns().stream()
        .filter(column -> row.get(column) == null)
        .forEach(column -> faults.accept(column, "is empty; fill it in"));
    SideRow cells = new SideRow(row, faults);
    switch (this) {
      case TRANSECTS -> cells.checkPositive("length");
      case SIGHTINGS -> cells.checkSighting();
      case OUTCOMES -> cells.checkOutcome();
      case TOW_TIMES -> cells.checkTowTime();
    }
  }
}
