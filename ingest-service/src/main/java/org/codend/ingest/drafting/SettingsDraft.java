package org.codend.ingest.drafting;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.codend.ingest.settings.TableKind;

/** Writes a first fishery.yaml. */
final class SettingsDraft {
  private final Guesses guesses;
  private final StringJoiner yaml = new StringJoiner("\n", "", "\n");

  private SettingsDraft(Guesses guesses) {
    this.guesses = guesses;
  }

  static String write(String id, Guesses guesses) {
    SettingsDraft draft = new SettingsDraft(guesses);
    draft.yaml.add("# Drafted from the files. Check every line.");
    draft.yaml.add("id: " + Yaml.word(id)).add("title: " + Yaml.word(id));
    draft.values();
    draft.tables();
    return draft.yaml.toString();
  }

  private void values() {
    SortedSet<String> codes = new TreeSet<>();
    guesses.sketches.stream()
        .flatMap(Sketch::columns)
        .forEach(column -> codes.addAll(column.missingCodes()));
    if (!codes.isEmpty()) {
      yaml.add("missing: " + Yaml.list(codes));
      guesses.notes.add(String.join(", ", codes) + " was taken to mean a missing value.");
    }
    if (guesses.timesTows()) {
      yaml.add("durations:").add("  hours: {start: time, end: end_time}");
    }
    if (!guesses.wideSpecies.isEmpty()) {
      yaml.add("wide:")
          .add("  species: " + Yaml.list(guesses.wideSpecies))
          .add("  amount: count")
          .add("  # blank: zero   # or unsampled: what an empty cell means");
    }
  }

  private void tables() {
    List<String> lines = new ArrayList<>();
    for (TableKind kind : TableKind.all()) {
      List<Sketch> sketches =
          guesses.sketches.stream().filter(sketch -> sketch.kind.equals(kind)).toList();
      List<String> settings = settingsOf(kind, sketches);
      if (!settings.isEmpty()) {
        lines.add("  " + kind + ":");
        lines.addAll(settings);
      }
    }
    if (!lines.isEmpty()) {
      yaml.add("tables:");
      lines.forEach(yaml::add);
    }
  }

  private List<String> settingsOf(TableKind kind, List<Sketch> sketches) {
    List<String> lines = new ArrayList<>();
    List<String> files =
        sketches.stream()
            .map(sketch -> sketch.title)
            .filter(title -> TableKind.named(title).isEmpty())
            .distinct()
            .toList();
    if (!files.isEmpty()) {
      lines.add("    files: " + Yaml.list(files));
      guesses.notes.add(String.join(", ", files) + " was taken for the " + kind + " table.");
    }
    Map<String, List<String>> mapping = new LinkedHashMap<>();
    sketches.forEach(sketch -> sketch.mapping.forEach(mapping::putIfAbsent));
    mapping.entrySet().removeIf(entry -> entry.getValue().equals(List.of(entry.getKey())));
    if (!mapping.isEmpty()) {
      lines.add("    columns:");
      mapping.forEach((name, parts) -> lines.add("      " + name + ": " + Yaml.oneOrList(parts)));
    }
    if (kind.equals(TableKind.CATCHES)
        && !sketches.isEmpty()
        && StudyDraft.amountOf(sketches.get(0)).isEmpty()) {
      lines.add("    fill: {count: 1}");
      guesses.notes.add(
          "The catches have no count or weight, so each row was taken for one animal.");
    }
    return lines;
  }
}
