package org.codend.model.study.effort;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.codend.model.text.Names;
import org.codend.model.text.Numbers;

/**
 * A unit of effort, as a product of words: "day", "net-hour", "1000 hooks". Words of time, weight,
 * area and length convert within their kind, and a day is 24 hours. Any other word equals only
 * itself.
 *
 * @param kinds what each word measures, in order
 * @param size the product of the words' sizes
 */
public record Unit(List<String> kinds, double size) {
  private static final Pattern BREAK = Pattern.compile("[-_ *]+");
  private static final Map<String, Unit> KNOWN = known();

  public static Unit parse(String text) {
    List<String> kinds = new ArrayList<>();
    double size = 1;
    for (String word : words(text)) {
      Unit part = ofWord(word);
      kinds.addAll(part.kinds);
      size *= part.size;
    }
    return new Unit(kinds.stream().sorted().toList(), size);
  }

  public boolean convertsTo(Unit other) {
    return kinds.equals(other.kinds);
  }

  /** How many of the other unit make one of this. */
  public double in(Unit other) {
    return size / other.size;
  }

  /** Whether two column names each mention units, and not the same ones: hours and days_fished. */
  static boolean namesDiffer(String first, String second) {
    Set<Unit> mine = mentioned(first);
    Set<Unit> theirs = mentioned(second);
    return !mine.isEmpty() && !theirs.isEmpty() && Collections.disjoint(mine, theirs);
  }

  private static Set<Unit> mentioned(String column) {
    return words(column).stream()
        .map(KNOWN::get)
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }

  private static List<String> words(String text) {
    return BREAK
        .splitAsStream(Names.fold(text))
        .filter(word -> !word.isEmpty())
        .map(
            word ->
                word.length() > 2 && word.endsWith("s")
                    ? word.substring(0, word.length() - 1)
                    : word)
        .toList();
  }

  private static Unit ofWord(String word) {
    double number = Numbers.parse(word).orElse(0);
    return number > 0
        ? new Unit(List.of(), number)
        : KNOWN.getOrDefault(word, new Unit(List.of(word), 1));
  }

  private static Map<String, Unit> known() {
    Map<String, Unit> known = new HashMap<>();
    define(known, "(time)", 1, "minute", "min");
    define(known, "(time)", 60, "hour", "hr", "h");
    define(known, "(time)", 1440, "day", "d");
    define(known, "(weight)", 0.45359237, "pound", "lb");
    define(known, "(weight)", 1, "kilogram", "kg");
    define(known, "(weight)", 1000, "tonne", "t");
    define(known, "(area)", 1, "m2");
    define(known, "(area)", 1e4, "hectare", "ha");
    define(known, "(area)", 1e6, "km2");
    define(known, "(length)", 1, "metre", "meter", "m");
    define(known, "(length)", 1000, "kilometre", "kilometer", "km");
    define(known, "(length)", 1852, "nmi");
    return Map.copyOf(known);
  }

  private static void define(Map<String, Unit> known, String kind, double size, String... words) {
    for (String word : words) {
      known.put(word, new Unit(List.of(kind), size));
    }
  }
}
