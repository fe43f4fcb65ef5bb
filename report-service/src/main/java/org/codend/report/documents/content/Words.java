package org.codend.report.documents.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.codend.model.results.Caption;
import org.codend.report.disclosure.Edition;
import org.jspecify.annotations.Nullable;

/** Names and phrases that a report and its workbook share. */
public final class Words {
  private Words() {}

  /** A constant in plain words: LEFT_OUT is "left out". */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** An exhibit's title, with its group and scenario where the title does not name them. */
  public static String title(Caption caption, Edition edition) {
    String scope =
        scope(
            edition,
            caption.group() != null && caption.title().contains(caption.group())
                ? null
                : caption.group(),
            caption.scenario());
    return scope.isEmpty() ? caption.title() : caption.title() + " (" + scope + ")";
  }

  static String scope(Edition edition, @Nullable String group, @Nullable String scenario) {
    List<String> parts = new ArrayList<>();
    if (group != null) {
      parts.add(group);
    }
    if (scenario != null && edition.scenarios().size() > 1) {
      parts.add("scenario " + scenario);
    }
    return String.join(", ", parts);
  }

  static String quantity(String name) {
    return name.replace('_', ' ');
  }

  static String capital(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  static String sentence(String text) {
    return capital(text) + (text.isEmpty() || text.endsWith(".") ? "" : ".");
  }

  static String counted(long count, String one, String many) {
    return Digits.whole((double) count) + " " + (count == 1 ? one : many);
  }

  /** "a, b and c". */
  static String listed(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
