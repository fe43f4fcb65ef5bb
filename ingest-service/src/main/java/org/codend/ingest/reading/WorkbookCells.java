package org.codend.ingest.reading;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.codend.model.text.Numbers;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/** Writes a workbook's cells as text: dates as ISO, times as h:mm:ss and numbers in full. */
final class WorkbookCells {
  private static final int SECONDS_PER_DAY = 86_400;
  private static final int LAST_SERIAL = 2_958_465;
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*\"|\\\\.|[_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");

  private enum Shown {
    NUMBER,
    DATE,
    TIME
  }

  private final LocalDate epoch;
  private final boolean computed;
  private final Map<String, Shown> formats = new HashMap<>();

  WorkbookCells(boolean from1904, boolean computed) {
    this.computed = computed;
    epoch = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
  }

  String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return number(number.doubleValue(), cell);
    }
    if (cell.getType() == CellType.FORMULA && value == null) {
      return computed && cell.getRawValue() != null ? "" : "#UNCALCULATED!";
    }
    if (cell.getType() == CellType.ERROR) {
      return Objects.requireNonNullElse(cell.getRawValue(), "#VALUE!");
    }
    return value == null ? "" : value.toString();
  }

  private String number(double value, Cell cell) {
    String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
    Shown shown = value < 0 || value > LAST_SERIAL ? Shown.NUMBER : shown(cell, format);
    long seconds = Math.round(value * SECONDS_PER_DAY);
    return switch (shown) {
      case TIME ->
          String.format(
              Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
      case DATE ->
          seconds % SECONDS_PER_DAY == 0
              ? epoch.plusDays(seconds / SECONDS_PER_DAY).toString()
              : epoch.atStartOfDay().plusSeconds(seconds).toString();
      case NUMBER -> padded(Numbers.exact(value), format);
    };
  }

  /** A format of zeros alone, such as 000, is how a spreadsheet keeps an id's leading zeros. */
  private static String padded(String digits, String format) {
    return format.length() > digits.length() && format.matches("0+") && digits.matches("\\d+")
        ? "0".repeat(format.length() - digits.length()) + digits
        : digits;
  }

  /** Built-in formats are known by their number (ECMA-376 part 1, 18.8.30). */
  private Shown shown(Cell cell, String format) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    if ((id >= 14 && id <= 17) || id == 22) {
      return Shown.DATE;
    }
    if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) {
      return Shown.TIME;
    }
    return formats.computeIfAbsent(format, WorkbookCells::shown);
  }

  private static Shown shown(String format) {
    String codes = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
    if (codes.contains("y") || codes.contains("d")) {
      return Shown.DATE;
    }
    return codes.contains("h") || codes.contains("s") ? Shown.TIME : Shown.NUMBER;
  }
}
