package org.codend.ingest.values;

import java.util.Optional;
import java.util.regex.Pattern;

/** What stands between a number's whole part and its fraction. */
public enum DecimalMark {
  POINT,
  COMMA;

  private static final Pattern SURELY_POINT = surely("\\.", ",");
  private static final Pattern SURELY_COMMA = surely(",", "\\.");

  /** The mark that the cell must be using. 1,234 and 1.234 could use either; 1,23 could not. */
  public static Optional<DecimalMark> shownBy(String cell) {
    if (cell.indexOf('.') >= 0 && SURELY_POINT.matcher(cell).matches()) {
      return Optional.of(POINT);
    }
    return cell.indexOf(',') >= 0 && SURELY_COMMA.matcher(cell).matches()
        ? Optional.of(COMMA)
        : Optional.empty();
  }

  private static Pattern surely(String mark, String group) {
    return Pattern.compile(
        "[-+\\x{2212}]?(?![1-9]\\d{0,2}%1$s\\d{3}$)(\\d*+|\\d{1,3}+([ %2$s]\\d{3})++)%1$s\\d++([eE][-+]?\\d++)?"
            .formatted(mark, group));
  }
}
