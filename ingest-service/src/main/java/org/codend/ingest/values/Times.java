package org.codend.ingest.values;

import java.time.LocalTime;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.codend.model.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads times of day. 24:00 is midnight. */
public final class Times {
  private static final int SECONDS_PER_DAY = 86_400;
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?:\\d{4}-\\d\\d-\\d\\d[T ])?(\\d\\d?)[:h](\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)? ?(?:([ap])\\.?m\\.?)?");
  private static final Pattern DIGITS = Pattern.compile("\\d{1,6}");

  private Times() {}

  public static LocalTime read(String cell, @Nullable TimeFormat declared) {
    if (cell.indexOf(':') >= 0 || !Character.isDigit(cell.charAt(cell.length() - 1))) {
      return clock(cell);
    }
    OptionalDouble number = Numbers.parse(cell.replace(',', '.'));
    if (number.isEmpty()) {
      return clock(cell);
    }
    if (declared == TimeFormat.DECIMAL_HOURS || declared == TimeFormat.DAY_FRACTION) {
      double days = number.getAsDouble() / (declared == TimeFormat.DECIMAL_HOURS ? 24 : 1);
      if (days < 0 || days > 1) {
        throw notATime(cell);
      }
      return LocalTime.ofSecondOfDay(Math.round(days * SECONDS_PER_DAY) % SECONDS_PER_DAY);
    }
    if (!DIGITS.matcher(cell).matches()
        || (declared == null && cell.length() <= 2 && number.getAsDouble() != 0)) {
      throw new BadValue(
          cell,
          "could be read as several times of day; write it like 14:30, or set time_format in"
              + " fishery.yaml to hhmm, hhmmss, decimal-hours or day-fraction");
    }
    boolean withSeconds = declared == null ? cell.length() > 4 : declared == TimeFormat.HHMMSS;
    int digits = Integer.parseInt(cell) * (withSeconds ? 1 : 100);
    return of(cell, digits / 10_000, digits / 100 % 100, digits % 100);
  }

  static LocalTime clock(String cell) {
    Matcher clock = CLOCK.matcher(cell);
    if (!clock.matches()) {
      throw notATime(cell);
    }
    int hour = Integer.parseInt(clock.group(1));
    String half = clock.group(4);
    if (half != null) {
      if (hour > 12) {
        throw notATime(cell);
      }
      hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
    int second = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
    return of(cell, hour, Integer.parseInt(clock.group(2)), second);
  }

  private static LocalTime of(String cell, int hour, int minute, int second) {
    if (minute > 59 || second > 59 || hour > 24 || (hour == 24 && minute + second > 0)) {
      throw notATime(cell);
    }
    return LocalTime.of(hour % 24, minute, second);
  }

  private static BadValue notATime(String cell) {
    return new BadValue(cell, "is not a time of day; write it like 14:30 or 1430");
  }
}
