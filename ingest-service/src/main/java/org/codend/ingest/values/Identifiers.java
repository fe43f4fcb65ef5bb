package org.codend.ingest.values;

import java.util.regex.Pattern;
import org.codend.ingest.reading.Limit;
import org.codend.model.text.Names;

/** Reads the ids of trips, tows and vessels, which are text however much they look like numbers. */
public final class Identifiers {
  private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d+[eE]\\+\\d+");
  private static final Pattern AS_FLOAT = Pattern.compile("\\d+\\.0");
  private static final Pattern LEADING_ZEROS = Pattern.compile("(?<!\\d)0+(?=\\d)");

  private Identifiers() {}

  /** Keeps leading zeros, and drops the ".0" that data frames add to whole numbers. */
  public static String read(String cell) {
    if (cell.length() > Limit.NAME_CHARACTERS.most()) {
      throw new BadValue(
          cell, "is past the limit of " + Limit.NAME_CHARACTERS.most() + " characters in an id");
    }
    if (cell.indexOf('+') > 0 && ROUNDED.matcher(cell).matches()) {
      throw new BadValue(
          cell, "looks like an id that a spreadsheet rounded; export this column again as text");
    }
    return cell.endsWith(".0") && AS_FLOAT.matcher(cell).matches()
        ? cell.substring(0, cell.length() - 2)
        : cell;
  }

  /** What is left of an id after a spreadsheet or a typist has been at it. */
  public static String likeness(String id) {
    return LEADING_ZEROS.matcher(Names.fold(id)).replaceAll("");
  }
}
