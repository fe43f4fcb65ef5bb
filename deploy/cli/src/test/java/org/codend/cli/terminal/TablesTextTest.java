package org.codend.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.codend.model.fishery.Fishery;
import org.codend.model.results.Caption;
import org.codend.model.results.Provenance;
import org.codend.model.results.StudyResult;
import org.codend.model.results.Table;
import org.junit.jupiter.api.Test;

class TablesTextTest {
  private static final Table LIMITS =
      new Table(
          new Caption(
              "limits",
              Caption.Subject.RARE_EVENTS,
              "base",
              null,
              "Upper limits",
              "One-sided.",
              false),
          List.of("Group", "Limit"),
          List.of(Table.Row.of("Seal\u001b[2J", 41.0222), Table.Row.of("Whale", null)));

  @Test
  void alignsFiguresAndKeepsUsersTextHarmless() {
    var provenance = new Provenance(7, 1, "1.0", 1, Instant.EPOCH);
    var result = StudyResult.failed(new Fishery("f", "F", true, 3), "s", "Study", provenance, "");
    assertThat(new TablesText(result).contents(List.of(LIMITS)).lines())
        .containsSequence(
            "Upper limits (base)",
            "Group          Limit",
            "Seal\\u001b[2J     41",
            "Whale              -",
            "One-sided.")
        .anyMatch(line -> line.startsWith("SYNTHETIC"))
        .anyMatch(line -> line.startsWith("Data version 7"));
  }
}
