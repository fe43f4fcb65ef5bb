package org.codend.ingest.reading;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.codend.model.text.Numbers;

/** Removes from a cell what its author cannot see. */
public final class Cells {
  private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\t\\n\\r\\f\\x0b]+");
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\x{feff}\\x{200b}\\x{200e}\\x{200f}&&[^\\t\\n\\r\\f\\x0b]]");
  private static final Pattern FULL_WIDTH = Pattern.compile("[\\x{ff01}-\\x{ff5e}]+");
  private static final Pattern FORMULA_LIKE = Pattern.compile("'*+[=+\\-@].*");

  private Cells() {}

  /** Trimmed, with single spaces, composed accents and no control characters. */
  public static String clean(String cell) {
    char previous = 0;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c < ' ' || c > '~' || (c == ' ' && previous == ' ')) {
        String visible = SPACES.matcher(INVISIBLE.matcher(cell).replaceAll("")).replaceAll(" ");
        return Normalizer.normalize(narrowed(visible), Normalizer.Form.NFC).strip();
      }
      previous = c;
    }
    return cell.strip();
  }

  /** East Asian keyboards type letters and digits in a full-width form. */
  private static String narrowed(String text) {
    return FULL_WIDTH
        .matcher(text)
        .replaceAll(
            wide ->
                Matcher.quoteReplacement(Normalizer.normalize(wide.group(), Normalizer.Form.NFKC)));
  }

  /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
  public static String guarded(String value) {
    return !value.isEmpty()
            && "'=+-@".indexOf(value.charAt(0)) >= 0
            && FORMULA_LIKE.matcher(value).matches()
            && (value.charAt(0) != '-' || Numbers.parse(value).isEmpty())
        ? "'" + value
        : value;
  }

  /** The inverse of {@link #guarded}. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && FORMULA_LIKE.matcher(cell).matches() ? cell.substring(1) : cell;
  }
}
