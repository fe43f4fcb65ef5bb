package org.codend.estimator.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.codend.model.results.Alert;
import org.codend.model.results.Exhibit;
import org.codend.model.results.Finding;
import org.codend.model.results.MethodNote;
import org.jspecify.annotations.Nullable;

/** What one scenario's methods and analyses add to the result, beside the estimates. */
public final class Notebook {
  private final String scenario;
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final Set<MethodNote> methods = new LinkedHashSet<>();
  private final List<Exhibit> exhibits = new ArrayList<>();
  private final List<Alert> alerts = new ArrayList<>();

  Notebook(String scenario) {
    this.scenario = scenario;
  }

  /** A warning that any member may read; the group is null if it holds for all. */
  public void warn(@Nullable String group, String text) {
    add(new Finding(Finding.Severity.WARNING, scenario, group, text, false));
  }

  public void note(@Nullable String group, String text) {
    add(new Finding(Finding.Severity.NOTE, scenario, group, text, false));
  }

  public void add(Finding finding) {
    findings.add(finding);
  }

  public void add(Exhibit exhibit) {
    exhibits.add(exhibit);
  }

  public void add(Alert alert) {
    alerts.add(alert);
  }

  /** A paragraph of the methods. Writing the same one twice keeps one. */
  public void method(String heading, String text, String... references) {
    methods.add(new MethodNote(heading, text, List.of(references)));
  }

  public List<Finding> findings() {
    return List.copyOf(findings);
  }

  public List<Exhibit> exhibits() {
    return List.copyOf(exhibits);
  }

  List<Alert> alerts() {
    return List.copyOf(alerts);
  }

  /** All scenarios' findings, warnings first. One that every scenario makes is stated once. */
  static List<Finding> findingsOf(List<Notebook> notebooks) {
    Map<Finding, List<Finding>> alike = new LinkedHashMap<>();
    notebooks.stream()
        .flatMap(notebook -> notebook.findings.stream())
        .forEach(
            finding ->
                alike
                    .computeIfAbsent(
                        new Finding(
                            finding.severity(),
                            null,
                            finding.group(),
                            finding.text(),
                            finding.confidential()),
                        general -> new ArrayList<>())
                    .add(finding));
    return alike.entrySet().stream()
        .flatMap(
            same ->
                same.getValue().size() >= notebooks.size()
                    ? Stream.of(same.getKey())
                    : same.getValue().stream())
        .sorted(Comparator.comparing(Finding::severity))
        .toList();
  }

  /** All scenarios' methods, by heading. One that only some scenarios use names them. */
  static List<MethodNote> methodsOf(List<Notebook> notebooks) {
    Map<MethodNote, List<String>> users = new LinkedHashMap<>();
    notebooks.forEach(
        notebook ->
            notebook.methods.forEach(
                note ->
                    users
                        .computeIfAbsent(note, ignored -> new ArrayList<>())
                        .add(notebook.scenario)));
    List<String> headings = users.keySet().stream().map(MethodNote::heading).distinct().toList();
    return users.entrySet().stream()
        .sorted(Comparator.comparingInt(use -> headings.indexOf(use.getKey().heading())))
        .map(
            use ->
                use.getValue().size() == notebooks.size()
                    ? use.getKey()
                    : new MethodNote(
                        use.getKey().heading() + " (" + String.join(", ", use.getValue()) + ")",
                        use.getKey().text(),
                        use.getKey().references()))
        .toList();
  }
}
