package org.codend.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.codend.model.api.Receipt;
import org.codend.model.results.StudyResult;
import org.codend.model.strata.Tally;
import org.codend.model.text.Names;
import org.codend.system.harness.Csv;
import org.codend.system.harness.SystemTest;
import org.codend.system.harness.TestFishery;
import org.codend.system.harness.TestStack;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * The West Coast survey's export, unedited. Its hauls serve as fleet effort too, so coverage is
 * complete and each estimate must be the catch that R counted.
 */
class WestCoastRawIT extends SystemTest {
  private static final String FISHERY =
      """
      id: west-coast
      columns:
        trip_id: [vessel, date_dim$year, pass, leg]
        tow_id: trawl_id
        vessel_id: vessel
        date: date_yyyymmdd
        time: sampling_start_hhmmss
        lat: latitude_dd
        lon: longitude_dd
        swept_ha: area_swept_ha_der
        species: common_name
        count: total_catch_numbers
      tables:
        tows: {files: [wcann_haul*]}
        fleet-effort: {files: [wcann_haul*]}
        catches: {files: [wcann_catch*]}
      """;
  private static final String STUDY =
      """
      id: raw
      keep: {performance: [satisfactory]}
      effort:
        observed: {column: swept_ha}
        fleet: {column: swept_ha, keep: {performance: [satisfactory]}}
      totals: {all: [2003, 2012]}
      uncertainty: {method: linearised}
      """;

  private TestFishery fishery;
  private Receipt receipt;

  @BeforeAll
  void loadTheExport() {
    Map<String, String> files = TestStack.files(reference("data/west-coast/raw"));
    files.putAll(Map.of("fishery.yaml", FISHERY, "raw.yaml", STUDY));
    fishery = stack.newFishery();
    receipt = fishery.submit(files);
  }

  @Test
  void everyRowIsAccountedFor() {
    List<Map<String, String>> hauls = rows("raw/wcann_haul_fram.csv");
    long unsatisfactory =
        hauls.stream().filter(haul -> !haul.get("performance").equals("Satisfactory")).count();
    int usedByR = rows("fishery/fleet-effort.csv").size();
    List<Tally> tallies =
        fishery
            .caller()
            .get(fishery.path("raw") + "/result", StudyResult.class)
            .frames()
            .get(0)
            .tallies();

    assertThat(receipt.summary()).contains("7,890 tows and 2,083 catch records");
    for (Tally.Subject subject : List.of(Tally.Subject.TOWS, Tally.Subject.FLEET_ROWS)) {
      assertThat(count(tallies, subject, Tally.Fate.USED)).isEqualTo(usedByR);
      assertThat(count(tallies, subject, Tally.Fate.LEFT_OUT)).isEqualTo(unsatisfactory);
      assertThat(count(tallies, subject, Tally.Fate.UNUSABLE))
          .isEqualTo(hauls.size() - usedByR - unsatisfactory);
    }
    List<Map<String, String>> catches = rows("raw/wcann_catch_fram.csv");
    List<Map<String, String>> kept =
        catches.stream().filter(row -> row.get("performance").equals("Satisfactory")).toList();
    long uncounted = kept.stream().filter(row -> row.get("total_catch_numbers").isEmpty()).count();
    assertThat(count(tallies, Tally.Subject.CATCHES, Tally.Fate.USED))
        .isEqualTo(kept.size() - uncounted);
    assertThat(count(tallies, Tally.Subject.CATCHES, Tally.Fate.UNUSABLE)).isEqualTo(uncounted);
    assertThat(count(tallies, Tally.Subject.CATCHES, Tally.Fate.LEFT_OUT))
        .isEqualTo(catches.size() - kept.size());
  }

  @Test
  void fullCoverageGivesTheCountedCatch() {
    assertThat(rows("expected-ratio.csv"))
        .hasSize(3)
        .allSatisfy(
            row ->
                assertThat(
                        fishery
                            .bycatch("raw", "base", Names.fold(row.get("species")), "all")
                            .estimate())
                    .isCloseTo(Double.parseDouble(row.get("true_total")), withinPercentage(1e-7)));
  }

  private static List<Map<String, String>> rows(String file) {
    return Csv.rows(reference("data/west-coast/" + file));
  }

  private static long count(List<Tally> tallies, Tally.Subject subject, Tally.Fate fate) {
    return tallies.stream()
        .filter(tally -> tally.subject() == subject && tally.fate() == fate)
        .mapToLong(Tally::rows)
        .sum();
  }
}
