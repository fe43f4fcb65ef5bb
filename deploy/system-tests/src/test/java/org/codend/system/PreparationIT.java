package org.codend.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.codend.model.results.Estimate;
import org.codend.system.harness.SystemTest;
import org.codend.system.harness.TestFishery;
import org.junit.jupiter.api.Test;

/** Covariates and fleet effort preparation, from files to estimates that can be checked by hand. */
class PreparationIT extends SystemTest {
  private static final String GRID = "ncols 2\nnrows 1\nxllcorner -92\nyllcorner 28\ncellsize 1\n";
  private static final String ZONES =
      """
      {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"name": "Delta"},
        "geometry": {"type": "Polygon", "coordinates": [[[-93,27],[-89,27],[-89,30],[-93,30],[-93,27]]]}}]}
      """;

  /**
   * The shallow rate is 2 in 10 hours and the deep rate 1 in 20; the grid supplies one depth of
   * each.
   */
  private static final String TOWS =
      """
      trip_id,tow_id,date,time,lat,lon,depth_m,hours
      A,1,2010-06-01,12:00,28.5,-91.5,10,4
      B,1,2010-06-02,12:00,28.5,-91.5,,6
      C,1,2010-06-03,12:00,28.5,-90.5,80,12
      D,1,2010-06-04,12:00,28.5,-90.5,,8
      D,2,2010-06-05,01:00,28.5,-90.5,80,50
      """;

  /**
   * Shallow: 10 days, and 20 of which a quarter are otter trawl. Deep: 30 days, and 15 at that
   * catch rate.
   */
  private static final String FLEET =
      """
      date,lat,lon,landed_lb,lb_per_day,otter_lb,skimmer_lb
      2010-05-01,28.5,-91.5,5000,500,,
      2010-05-02,28.5,-91.5,8000,400,2000,6000
      2010-05-03,28.5,-90.5,6000,200,,
      2010-05-04,28.5,-90.5,3000,,,
      """;

  private static final String STUDY =
      """
      id: rays
      covariates:
        depth: [depth_m, {grid: relief}]
        zone: {areas: zones}
        light: {sun: America/Chicago}
      keep: {light: [day]}
      strata:
        zone: {}
        band: {from: depth, levels: {shallow: "(0,18]", deep: "(18,)"}}
      effort:
        observed: {column: hours, unit: hour}
        fleet: {column: landed_lb, per: lb_per_day, unit: day, share: {keep: otter_lb, remove: [skimmer_lb]}, fill: {}}
      groups: {ray: {species: [ray], where: {zone: [Delta]}}}
      uncertainty: {method: linearised}
      scenarios:
        known: {}
        closed: {effort: {fleet: {scale: [{where: {band: [shallow]}, by: 0}]}}}
        uncertain: {effort: {fleet: {cv: 0.2}}}
        covered: {rates: {minimum_coverage: {by: [band], share: 0.02}}}
      """;

  private static TestFishery load() {
    return stack.load(
        Map.of(
            "tows.csv", TOWS,
            "catches.csv", "trip_id,tow_id,species,count\nB,1,ray,2\nD,1,ray,1\nD,2,ray,40\n",
            "fleet-effort.csv", FLEET,
            "relief.asc", GRID + "12 90\n",
            "zones.geojson", ZONES,
            "studies/rays.yaml", STUDY));
  }

  @Test
  void preparesTowsAndLogbooksAlike() {
    TestFishery fishery = load();
    double shallow = (10 + 20 / 4.0) * 24 * 2 / 10;
    double deep = (30 + 15) * 24 / 20.0;

    Estimate known = total(fishery, "known");
    assertThat(known.estimate()).isCloseTo(shallow + deep, within(1e-9));
    assertThat(total(fishery, "closed").estimate()).isCloseTo(deep, within(1e-9));
    assertThat(total(fishery, "covered").estimate())
        .as("observers saw 10 of 360 shallow hours, and 20 of 1,080 deep")
        .isCloseTo(shallow, within(1e-9));
    assertThat(total(fishery, "uncertain").se())
        .isCloseTo(Math.hypot(known.se(), 0.2 * (shallow + deep)), withinPercentage(2));
  }

  @Test
  void aNewGridMovesStoredTowsAndEffort() {
    TestFishery fishery = load();
    fishery.submit(Map.of("relief.asc", GRID + "30 90\n"));

    // Trip B and all fleet effort are now deep, and the filled row takes the catch rate of three
    // others.
    double days = 10 + 20 / 4.0 + 30 + 3000 * (10 + 20 + 30) / 19_000.0;
    assertThat(total(fishery, "known").estimate()).isCloseTo(days * 24 * 3 / 26, within(1e-9));
  }

  private static Estimate total(TestFishery fishery, String scenario) {
    return fishery.bycatch("rays", scenario, "ray", "2010");
  }
}
