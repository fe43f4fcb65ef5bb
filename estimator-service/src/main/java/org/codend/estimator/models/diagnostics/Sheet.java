package org.codend.estimator.models.diagnostics;

import org.codend.estimator.engine.ScenarioRun;
import org.codend.estimator.sample.Species;
import org.codend.model.results.Caption;
import org.codend.model.results.Exhibit;
import org.codend.model.results.Finding;
import org.jspecify.annotations.Nullable;

/**
 * The part of a scenario's notebook that concerns one species' rates.
 *
 * @param group the group that uses them, if only one does
 * @param suffix keeps the ids of different species' exhibits apart
 */
public record Sheet(ScenarioRun run, Species species, @Nullable String group, String suffix) {
  public void warn(String text) {
    add(Finding.Severity.WARNING, text, false);
  }

  public void note(String text) {
    add(Finding.Severity.NOTE, text, false);
  }

  void confide(String text) {
    add(Finding.Severity.NOTE, text, true);
  }

  private void add(Finding.Severity severity, String text, boolean confidential) {
    run.notebook()
        .add(
            new Finding(
                severity,
                run.name(),
                group,
                suffix.isEmpty() ? text : "For " + species + ": " + text,
                confidential));
  }

  public void add(Exhibit exhibit) {
    run.notebook().add(exhibit);
  }

  /** The caption of a table of rates whose rows say how many vessels they rest on. */
  public Caption rates(String id, String title, String note) {
    return caption(id, Caption.Subject.RATES, title, note, false);
  }

  Caption open(String id, String title, String note) {
    return caption(id, Caption.Subject.MODEL, title, note, false);
  }

  Caption confidential(String id, String title, String note) {
    return caption(id, Caption.Subject.MODEL, title, note, true);
  }

  private Caption caption(
      String id, Caption.Subject subject, String title, String note, boolean confidential) {
    return new Caption(
        id + suffix, subject, run.name(), group, title + ": " + species, note, confidential);
  }

  long seed() {
    return run.study().uncertainty().seed();
  }
}
