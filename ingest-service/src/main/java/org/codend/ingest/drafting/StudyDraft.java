package org.codend.ingest.drafting;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.codend.ingest.settings.Columns;
import org.codend.ingest.settings.TableKind;

/** Writes a first study: a ratio estimate of every species, in the strata that the files share. */
final class StudyDraft {
  static final String ID = "bycatch";

  private static final int MOST_DIMENSIONS = 2;
  private static final Pattern QUALITY =
      Pattern.compile("(.*_)?(performance|valid|quality|status|program)(_.*)?");
  private static final Pattern UNIT =
      Pattern.compile("(?<![a-z])(minute|hour|day|set|tow|haul|trip)s(?![a-z])");
  private static final Set<String> TIMES = Set.of("minute", "hour", "day");
  private static final Map<String, String> COUNTS =
      Map.of("set", "tows", "tow", "tows", "haul", "tows", "day", "days", "trip", "trips");

  private final Guesses guesses;
  private final Optional<Sketch> tows;
  private final Optional<Sketch> fleet;
  private final StringJoiner yaml = new StringJoiner("\n", "", "\n");

  private StudyDraft(Guesses guesses) {
    this.guesses = guesses;
    this.tows = guesses.first(TableKind.TOWS);
    this.fleet = guesses.first(TableKind.FLEET_EFFORT);
  }

  static String write(Guesses guesses) {
    StudyDraft draft = new StudyDraft(guesses);
    draft
        .yaml
        .add("# Drafted from the files. Check every line.")
        .add("id: " + ID)
        .add("title: Bycatch");
    draft.keep();
    draft.effort();
    draft.strata();
    String amount =
        guesses.first(TableKind.CATCHES).flatMap(StudyDraft::amountOf).orElse(Columns.COUNT);
    draft.yaml.add("catch: {column: " + Yaml.word(amount) + "}").add("rates: {method: ratio}");
    return draft.yaml.toString();
  }

  static Optional<String> amountOf(Sketch catches) {
    return catches.mapping.containsKey(Columns.COUNT)
        ? Optional.of(Columns.COUNT)
        : catches.columns().map(column -> column.name).filter(Columns::isAmount).findFirst();
  }

  private void keep() {
    tows.stream()
        .flatMap(Sketch::others)
        .filter(column -> column.isCategory() && QUALITY.matcher(column.name).matches())
        .findFirst()
        .ifPresent(
            column -> {
              yaml.add(
                  "# keep: {" + Yaml.word(column.name) + ": " + Yaml.list(column.levels()) + "}");
              guesses.notes.add(
                  "Every tow counts. To leave some out by "
                      + column.name
                      + ", edit keep in the study.");
            });
  }

  private void effort() {
    String observed = tows.flatMap(Guesses::effortOf).orElse(guesses.timesTows() ? "hours" : "");
    String fished =
        fleet
            .flatMap(
                sketch -> sketch.has(observed) ? Optional.of(observed) : Guesses.effortOf(sketch))
            .orElse(observed.isEmpty() ? "tows" : observed);
    String seenUnit = unitOf(observed);
    String fishedUnit = unitOf(fished);
    String seen = "column: " + Yaml.word(observed);
    String all = "column: " + Yaml.word(fished);
    if (TIMES.contains(seenUnit) && TIMES.contains(fishedUnit)) {
      seen += ", unit: " + seenUnit;
      all += ", unit: " + fishedUnit;
    } else if (observed.isEmpty()
        || (COUNTS.containsKey(fishedUnit) && !fishedUnit.equals(seenUnit))) {
      seen = "count: " + COUNTS.getOrDefault(fishedUnit, "tows");
    }
    yaml.add("effort:").add("  observed: {" + seen + "}").add("  fleet: {" + all + "}");
    guesses.notes.add(
        "Effort was taken to be {%s} for observers and {%s} for the fleet. Check that they measure the same thing%s."
            .formatted(
                seen,
                all,
                all.endsWith("unit: day") ? "; a day counts as 24 hours of fishing" : ""));
    if (fleet.isEmpty()) {
      guesses.notes.add(
          "There is no fleet effort. Add fleet-effort.csv, with year and "
              + fished
              + ", to get totals.");
    }
  }

  /** The unit that a column's name mentions, or empty text. */
  private static String unitOf(String column) {
    Matcher unit = UNIT.matcher(column);
    return unit.find() ? unit.group(1) : "";
  }

  private void strata() {
    List<String> shared =
        fleet.stream()
            .flatMap(Sketch::others)
            .filter(
                column ->
                    column.isCategory()
                        && !fleet.flatMap(Guesses::effortOf).equals(Optional.of(column.name)))
            .map(column -> column.name)
            .filter(name -> tows.filter(sketch -> sketch.has(name)).isPresent())
            .limit(MOST_DIMENSIONS)
            .toList();
    if (shared.isEmpty()) {
      yaml.add("# strata:")
          .add("#   season: {from: month, levels: {early: \"[1,6]\", late: \"[7,12]\"}}");
    } else {
      yaml.add("strata:");
      shared.forEach(name -> yaml.add("  " + Yaml.word(name) + ": {}"));
    }
  }
}
