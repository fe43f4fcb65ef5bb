package org.codend.strata.stratifying;

import java.util.regex.Pattern;
import org.codend.model.text.Names;

/**
 * One spelling for each value of a column, so that "Otter" and "otter", or 01 and 1.0, fall
 * together.
 */
final class Categories {
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,15}(\\.0*)?");

  private Categories() {}

  static String canonical(String value) {
    String folded = Names.fold(value);
    return WHOLE.matcher(folded).matches()
        ? String.valueOf((long) Double.parseDouble(folded))
        : folded;
  }

  /** As {@link #canonical(String)}, but identifiers keep their case and their leading zeros. */
  static String canonical(String column, String value) {
    return column.endsWith("_id") ? value : canonical(value);
  }
}
