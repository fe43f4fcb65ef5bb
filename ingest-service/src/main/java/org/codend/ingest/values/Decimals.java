package org.codend.ingest.values;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.codend.ingest.reading.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one sheet as plain decimals, keeping every digit that was written. */
public final class Decimals {
  private static final int MOST_CHARACTERS = 400;
  private static final Pattern WITH_POINT = written("\\.", ",");
  private static final Pattern WITH_COMMA = written(",", "\\.");
  private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** Codes that only look like numbers: 007, or a statistical rectangle such as 37E5. */
  private static final Pattern CODE = Pattern.compile("0\\d++|\\d++[eE]\\d++|\\+\\d++");

  private static final Pattern TRAILING_ZEROS = Pattern.compile("\\d++[.,]\\d*[1-9](0++)");

  private final Sheet.Form form;
  private final @Nullable DecimalMark declared;
  private final Supplier<Set<DecimalMark>> shown;

  /**
   * @param shown the marks that the sheet's cells show; asked only when a cell is in doubt
   */
  public Decimals(
      Sheet.Form form, @Nullable DecimalMark declared, Supplier<Set<DecimalMark>> shown) {
    this.form = form;
    this.declared = declared;
    this.shown = shown;
  }

  /** Fifteen significant digits, for values that were computed. */
  public static String rounded(BigDecimal value) {
    return value.round(new MathContext(15)).stripTrailingZeros().toPlainString();
  }

  public String require(String cell) {
    String number = read(cell);
    if (number == null) {
      throw new BadValue(cell, "is not a number; " + advice(cell));
    }
    return number;
  }

  /** What to do about text where a number belongs. */
  public static String advice(String cell) {
    if (cell.matches("\\d+:\\d\\d(:\\d\\d)?")) {
      return "if it is a duration, give its column a unit in fishery.yaml, such as units:"
          + " {soak: hour}";
    }
    return DecimalMark.shownBy(cell).equals(Optional.of(DecimalMark.COMMA))
        ? "if its comma is a decimal mark, set decimal: comma in fishery.yaml"
        : "write it like 1234.5, or list it under missing in fishery.yaml";
  }

  /**
   * A number in plain form, and codes and other text as they are. Since the cell may be a code, a
   * fraction keeps its last zeros: the areas 27.1 and 27.10 are not one.
   */
  public String numberOrText(String cell) {
    char first = cell.charAt(0);
    boolean mayBeCode =
        first == '0' || first == '+' || cell.indexOf('E') > 0 || cell.indexOf('e') > 0;
    String number = mayBeCode && CODE.matcher(cell).matches() ? null : read(cell);
    if (number == null) {
      return cell;
    }
    Matcher zeros =
        cell.endsWith("0") && number.contains(".") ? TRAILING_ZEROS.matcher(cell) : null;
    return zeros != null && zeros.matches() ? number + zeros.group(1) : number;
  }

  /** The number that the cell holds, or null if it holds none. */
  public @Nullable String read(String cell) {
    if (cell.isEmpty() || cell.length() > MOST_CHARACTERS || Character.isLetter(cell.charAt(0))) {
      return null;
    }
    if (isCanonical(cell) && !groupsByPoint(cell)) {
      return cell;
    }
    String text = cell.replace('−', '-');
    boolean byPoint = WITH_POINT.matcher(text).matches();
    boolean byComma = WITH_COMMA.matcher(text).matches();
    if (byPoint && byComma && EITHER.matcher(text).matches()) {
      byPoint = text.contains(".") ? !groupsByPoint(text) : mark(text) == DecimalMark.POINT;
    }
    if (byPoint) {
      return plain(text.replace(",", ""));
    }
    return byComma && (text.contains(".") || commasAreDecimal())
        ? plain(text.replace(".", "").replace(',', '.'))
        : null;
  }

  private boolean commasAreDecimal() {
    return declared == null ? form.mayUseDecimalCommas() : declared == DecimalMark.COMMA;
  }

  /** Whether a cell such as 1.234 means a thousand and more. */
  private boolean groupsByPoint(String text) {
    if (form.isTyped()
        || !commasAreDecimal()
        || text.lastIndexOf('.') != text.length() - 4
        || !EITHER.matcher(text).matches()) {
      return false;
    }
    boolean nothingAgainstPoint =
        declared == null
            && form != Sheet.Form.SEMICOLONS
            && !shown.get().contains(DecimalMark.COMMA);
    return !nothingAgainstPoint && mark(text) == DecimalMark.COMMA;
  }

  private DecimalMark mark(String text) {
    if (declared != null) {
      return declared;
    }
    Set<DecimalMark> marks = shown.get();
    if (marks.size() == 1 && (marks.contains(DecimalMark.POINT) || commasAreDecimal())) {
      return marks.iterator().next();
    }
    throw new BadValue(
        text,
        "could be "
            + text.replace(',', '.')
            + " or "
            + text.replaceAll("[.,]", "")
            + "; set decimal: point or decimal: comma in fishery.yaml");
  }

  private static @Nullable String plain(String text) {
    BigDecimal value = new BigDecimal(text.replace(" ", ""));
    String plain = value.stripTrailingZeros().toPlainString();
    return Double.isFinite(value.doubleValue()) && plain.length() <= MOST_CHARACTERS ? plain : null;
  }

  /** Most cells are canonical already, and this is quicker than any pattern. */
  public static boolean isCanonical(String cell) {
    int start = cell.charAt(0) == '-' ? 1 : 0;
    int end = cell.length();
    int point = end;
    for (int i = start; i < end; i++) {
      char c = cell.charAt(i);
      if (c == '.' && point == end) {
        point = i;
      } else if (c < '0' || c > '9') {
        return false;
      }
    }
    boolean wholePart =
        point > start && point < 18 && (point == start + 1 || cell.charAt(start) != '0');
    boolean fraction = point == end || (point < end - 1 && cell.charAt(end - 1) != '0');
    return wholePart && fraction && !cell.equals("-0");
  }

  private static Pattern written(String mark, String group) {
    return Pattern.compile(
        "[-+]?(([1-9]\\d{0,2}+(( \\d{3})++|(%2$s\\d{3})++)|\\d++)(%1$s\\d++)?|%1$s\\d++)([eE][-+]?\\d{1,3}+)?"
            .formatted(mark, group));
  }
}
