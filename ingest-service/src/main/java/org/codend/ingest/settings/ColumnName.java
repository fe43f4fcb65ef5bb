package org.codend.ingest.settings;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.codend.ingest.reading.Problems;
import org.codend.model.binding.Require;

/** A column's name in lower snake case, whichever way a header or fishery.yaml writes it. */
public record ColumnName(String text) {
  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})");
  private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
  private static final Pattern RUN_TOGETHER = Pattern.compile("(trip|tow|vessel)(id)");

  public static ColumnName parse(String written) {
    String text = canonical(written);
    Require.that(!text.isEmpty(), Problems.quote(written) + " cannot name a column");
    return new ColumnName(text);
  }

  /** Empty if the heading has no letter or digit. */
  public static String canonical(String heading) {
    String words = CAMEL_HUMP.matcher(heading).replaceAll(" ").toLowerCase(Locale.ROOT);
    String name = GAPS.matcher(words).replaceAll(" ").strip().replace(' ', '_');
    Matcher id = RUN_TOGETHER.matcher(name);
    return id.matches() ? id.group(1) + "_id" : name;
  }

  @Override
  public String toString() {
    return text;
  }
}
