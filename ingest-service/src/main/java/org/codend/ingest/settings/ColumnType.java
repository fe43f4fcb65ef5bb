package org.codend.ingest.settings;

/** How a column's cells are read. */
public enum ColumnType {
  /** Numbers become plain decimals, and anything else stays text. */
  ANY,
  /** Exactly as written; NA is a value too. */
  TEXT,
  IDENTIFIER,
  NUMBER,
  DATE,
  TIME,
  LATITUDE,
  LONGITUDE;

  /** The type that a column has unless fishery.yaml gives it another. */
  static ColumnType byName(String column) {
    return switch (column.replaceFirst("^(start|end)_|_(start|end)$", "")) {
      case Columns.DATE -> DATE;
      case Columns.TIME -> TIME;
      case Columns.LAT, "latitude" -> LATITUDE;
      case Columns.LON, "longitude" -> LONGITUDE;
      default -> column.endsWith("_id") ? IDENTIFIER : column.endsWith("_date") ? DATE : ANY;
    };
  }
}
