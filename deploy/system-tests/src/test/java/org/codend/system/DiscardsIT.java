package org.codend.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.codend.model.results.Estimate;
import org.codend.system.harness.Chromium;
import org.codend.system.harness.Csv;
import org.codend.system.harness.SystemTest;
import org.codend.system.harness.TestFishery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kept weight as the measure of effort, and studies that cost too much, through the services. */
class DiscardsIT extends SystemTest {
  private static final Path CASES = ROOT.resolve("deploy/system-tests/src/test/resources/discards");
  private static final String QUICK =
      "effort: {observed: {column: hours}, fleet: {column: hours}}\n";

  /** On {@link #manyTows} it takes many minutes. */
  private static final String SLOW =
      QUICK
          + "rates: {method: model, model: {family: negative-binomial, terms: [depth, heat]}}\nuncertainty: {method: bootstrap, replicates: 100000}";

  @ParameterizedTest
  @ValueSource(strings = {"zero-kept-tows", "trip-effort-repeated"})
  void discardsAreInProportionToTheWeightKept(String name) {
    assertThat(
            stack.load(CASES.resolve(name)).bycatch("discards", "base", "skate", "2020").estimate())
        .isCloseTo(200 / 500.0 * 50_000, within(1e-9));
  }

  @Test
  void theExamplesTotalIsItsObservedDiscardsPlusTheRestExpanded() {
    Path folder = example("mixed-trawl");
    List<Map<String, String>> catches = Csv.rows(folder.resolve("catches.csv"));
    double expected = 0;
    for (String sector : List.of("2024-S01", "2024-S02", "2024-S03", "2024-S04")) {
      List<Map<String, String>> own =
          catches.stream().filter(row -> row.get("trip_id").startsWith(sector)).toList();
      double kept = sum(own, "disposition", "kept", "weight_kg");
      double landed =
          Csv.rows(folder.resolve("fleet-effort.csv")).stream()
              .filter(row -> row.get("trip_id").startsWith(sector))
              .mapToDouble(row -> Double.parseDouble(row.get("landings_kg")))
              .sum();
      expected += sum(own, "species", "skate", "weight_kg") * landed / kept;
    }
    TestFishery fishery = loadExample("mixed-trawl");
    assertThat(fishery.bycatch("discards", "base", "skate", "2024").estimate())
        .isCloseTo(expected, within(1e-6));
    assertThat(fishery.estimates("discards").estimates().stream().map(Estimate::group).distinct())
        .hasSize(300);
    assertThat(
            TestFishery.find(
                    fishery.estimates("dead-discards").estimates(),
                    "base",
                    "Dogfish",
                    "2024",
                    Estimate.DEATHS)
                .upper())
        .isPositive();
    assertThat(fishery.report("discards", "html").text())
        .contains("Of 300 groups, this report prints 24", "dogfish");
    try (Chromium browser = Chromium.at(stack.address())) {
      browser.signIn(
          "/fisheries/" + fishery.id() + "/studies/discards", "viewer", stack.password("viewer"));
      browser.shows("main", "300 groups, largest first");
      browser.type("input[type=search]", "Taxon 29");
      browser.click("Search");
      browser.until(() ->
          assertThat(browser.text("main table")).contains("taxon 299").doesNotContain("dogfish"));
      assertThat(browser.errors()).isEmpty();
    }
  }

  @Test
  void slowStudiesHoldUpNoOtherAndStopWhenEdited() {
    List<TestFishery> busy = List.of(manyTows(), manyTows());
    busy.forEach(fishery -> fishery.send(studies(SLOW)));
    await()
        .during(Duration.ofSeconds(3))
        .until(() -> busy.stream().allMatch(DiscardsIT::isComputing));

    assertThat(SmallFishery.total(stack.load(SmallFishery.files())))
        .isCloseTo(SmallFishery.expectedTotal(4), within(1e-9));
    assertThat(busy).allMatch(DiscardsIT::isComputing);

    // The wait for an edited study would run out behind its earlier computation.
    for (TestFishery fishery : busy) {
      fishery.submit(studies(QUICK + "title: Quick again"));
      assertThat(fishery.bycatch("s", "base", "seal", "2020").estimate())
          .isCloseTo(2 * 1 * 60_000, within(1e-6));
    }
  }

  private static boolean isComputing(TestFishery fishery) {
    return Stream.of("s", "t")
        .allMatch(study -> fishery.estimates(study).provenance().dataVersion() == 1);
  }

  private static Map<String, String> studies(String settings) {
    return Map.of("studies/s.yaml", "id: s\n" + settings, "studies/t.yaml", "id: t\n" + settings);
  }

  private TestFishery manyTows() {
    Map<String, String> files = new HashMap<>(studies(QUICK));
    files.put(
        "tows.csv",
        "trip_id,tow_id,date,hours,depth,heat\n"
            + lines(trip -> trip + ",1,2020-01-01,1," + trip + "," + trip % 97));
    files.put(
        "catches.csv",
        "trip_id,tow_id,species,count\n"
            + lines(trip -> trip + ",1,seal," + trip % 5 * (trip % 3)));
    files.put("fleet-effort.csv", "year,hours,depth,heat\n2020,60000,10,10\n");
    return stack.load(files);
  }

  private static String lines(IntFunction<String> line) {
    return IntStream.range(0, 6000).mapToObj(line).collect(Collectors.joining("\n"));
  }

  private static double sum(
      List<Map<String, String>> rows, String column, String value, String amount) {
    return rows.stream()
        .filter(row -> row.get(column).equals(value))
        .mapToDouble(row -> Double.parseDouble(row.get(amount)))
        .sum();
  }
}
