package org.codend.strata.stratifying;

import org.codend.model.text.Names;

/** One spelling for each value of a carried column, so that "Otter" and "otter" fall together. */
final class Categories {
  private Categories() {}

  /** Identifiers keep their case and their leading zeros. */
  static String canonical(String column, String value) {
    return column.endsWith("_id") ? value : Names.level(value);
  }
}
