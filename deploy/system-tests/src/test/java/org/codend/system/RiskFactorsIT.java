package org.codend.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.codend.model.results.Caption;
import org.codend.model.results.StudyResult;
import org.codend.system.harness.SystemTest;
import org.codend.system.harness.TestFishery;
import org.codend.system.harness.TestStack;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The risk factors of Soldevilla et al. (2015), on the dolphin example's published takes. */
class RiskFactorsIT extends SystemTest {
  private static final String STUDY = "risk-factors";

  private TestFishery fishery;
  private StudyResult result;

  @BeforeAll
  void load() {
    Map<String, String> files = new TreeMap<>(TestStack.files(example("gulf-dolphins")));
    files.keySet().removeIf(name -> name.startsWith("studies/") && !name.contains(STUDY));
    fishery = stack.load(files);
    result = ResultTables.result(fishery, STUDY);
  }

  @ParameterizedTest
  @CsvSource({
    "entangled_in, lazy line, 6",
    "entangled_in, ted net, 5",
    "condition, decomposed, 3",
    "condition, alive, 1",
    "season, 1, 6",
    "area, TX, 4"
  })
  void breaksTakesDownAsThePaperDoes(String column, String value, double takes) {
    assertThat(ResultTables.number(result, "takes", "Takes", column, value)).isEqualTo(takes);
  }

  @Test
  void comparesTripsAndTowsOnTheirRecordedColumns() {
    assertThat(ResultTables.number(result, STUDY, "With takes", "tows", "time")).isEqualTo(12);
    assertThat(
            ResultTables.number(
                result, STUDY, "With takes", "trips, takes where entangled_in is TED net"))
        .isEqualTo(5);
    assertThat(ResultTables.number(result, "pooling-anova", "df", "year")).isEqualTo(14);
  }

  @Test
  void aViewerGetsNoneOfIt() {
    assertThat(ResultTables.result(fishery.as(stack.as("viewer")), STUDY).exhibits())
        .noneMatch(exhibit -> exhibit.caption().subject() == Caption.Subject.RISK_FACTORS);
  }
}
