package org.codend.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.codend.model.results.Estimate;
import org.codend.system.harness.Csv;
import org.codend.system.harness.SystemTest;
import org.codend.system.harness.TestFishery;
import org.codend.system.harness.TestStack;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Real hauls of the West Coast groundfish survey, against R's {@code survey} and {@code boot}. */
class WestCoastRatioIT extends SystemTest {
  private static final String STUDY =
      """
      id: ratio
      effort:
        observed: {column: swept_ha}
        fleet: {column: swept_ha}
      strata:
        region: {from: lat, levels: {south: "(,42)", north: "[42,)"}}
        depth_zone: {from: depth_m, levels: {shelf: "(0,183]", upper-slope: "(183,549]", deep: "(549,)"}}
      catch: {column: count}
      rates: {method: ratio, by: [region, depth_zone]}
      groups:
        darkblotched rockfish: {species: [darkblotched rockfish]}
        Pacific halibut: {species: [Pacific halibut]}
        yelloweye rockfish: {species: [yelloweye rockfish]}
      totals: {all: [2003, 2012]}
      scenarios:
        linearised: {uncertainty: {method: linearised}}
        percentile: {uncertainty: {method: bootstrap, interval: percentile, replicates: 100000}}
        bca: {uncertainty: {method: bootstrap, interval: bca, replicates: 100000}}
      """;

  private List<Map<String, String>> expected;
  private List<Estimate> estimates;

  @BeforeAll
  void loadTheHauls() {
    Map<String, String> files = TestStack.files(reference("data/west-coast/fishery"));
    files.put("studies/ratio.yaml", STUDY);
    estimates = stack.load(files).estimates("ratio").estimates();
    expected = Csv.rows(reference("data/west-coast/expected-ratio.csv"));
    assertThat(expected).hasSize(3);
  }

  @Test
  void totalsAndLinearisedErrorsMatchToNineDigits() {
    for (Map<String, String> row : expected) {
      assertClose(total("linearised", row).estimate(), row, "estimate", 1e-9);
      assertClose(total("bca", row).estimate(), row, "estimate", 1e-9);
      assertClose(total("linearised", row).se(), row, "se_linearised", 1e-9);
    }
  }

  @Test
  void bootstrapErrorsAndIntervalsMatchWithinMonteCarloError() {
    for (Map<String, String> row : expected) {
      for (String interval : List.of("percentile", "bca")) {
        assertClose(total(interval, row).se(), row, "se_bootstrap", 0.02);
        assertClose(total(interval, row).lower(), row, interval + "_lower", 0.03);
        assertClose(total(interval, row).upper(), row, interval + "_upper", 0.03);
      }
    }
  }

  private Estimate total(String scenario, Map<String, String> row) {
    return TestFishery.find(estimates, scenario, row.get("species"), "all", Estimate.BYCATCH);
  }

  private static void assertClose(
      Double ours, Map<String, String> row, String column, double relative) {
    assertThat(ours)
        .as("%s of %s", column, row.get("species"))
        .isCloseTo(Double.parseDouble(row.get(column)), withinPercentage(100 * relative));
  }
}
