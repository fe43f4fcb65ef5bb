package org.codend.ingest.drafting;

import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.codend.model.text.Names;

/** What one column of a file holds. */
final class ColumnFacts {
  private static final int MOST_LEVELS = 12;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?[\\d.,]+([eE][-+]?\\d+)?|\\d+:\\d\\d");
  private static final Pattern MISSING_CODE = Pattern.compile("-9{1,6}([.,]0+)?");

  final String name;
  private final SortedSet<String> levels = new TreeSet<>();
  private final SortedSet<String> missingCodes = new TreeSet<>();
  private long blanks;
  private long texts;
  private long numbers;
  private long zeros;
  private long negatives;

  ColumnFacts(String name) {
    this.name = name;
  }

  void add(String cell) {
    if (cell.isEmpty()) {
      blanks++;
    } else if (MISSING_CODE.matcher(cell).matches()) {
      missingCodes.add(cell.replaceFirst("[.,].*", ""));
    } else if (!cell.equals("NA")) {
      boolean number = NUMBER.matcher(cell).matches();
      texts += number ? 0 : 1;
      numbers += number ? 1 : 0;
      zeros += cell.equals("0") ? 1 : 0;
      negatives += number && cell.startsWith("-") ? 1 : 0;
      if (levels.size() <= MOST_LEVELS) {
        levels.add(Names.fold(cell));
      }
    }
  }

  boolean isFilled() {
    return numbers + texts > 0;
  }

  boolean isAmount() {
    return numbers > 0 && texts + negatives == 0;
  }

  /** Catches of one species are mostly zeros, as little else is. */
  boolean looksLikeCatch() {
    return isAmount() && (zeros + blanks) * 4 >= numbers + blanks;
  }

  boolean isCategory() {
    return levels.size() > 1 && levels.size() <= MOST_LEVELS;
  }

  SortedSet<String> levels() {
    return levels;
  }

  /** Nines with a minus sign, in a column that has no other negative number. */
  Set<String> missingCodes() {
    return negatives == 0 ? missingCodes : Set.of();
  }
}
