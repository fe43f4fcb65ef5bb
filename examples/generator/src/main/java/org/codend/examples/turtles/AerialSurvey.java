package org.codend.examples.turtles;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.codend.examples.Csv;
import org.codend.examples.Draws;

/**
 * Transects with half-normal detection, over the lengths of Tables 10 and 12 and the loggerhead
 * densities of Table 14. Ridleys are made common enough in the Gulf to be seen in most strata.
 */
final class AerialSurvey {
  private static final double ALTITUDE_METRES = 229;
  private static final double SCALE_METRES = 265;
  private static final double HALF_WIDTH_KM = SCALE_METRES / 1000 * Math.sqrt(Math.PI / 2);
  private static final double CHANCE_OF_PAIR = 0.1;
  private static final double CHANCE_UNIDENTIFIED = 0.2;
  private static final double TRANSECT_KM = 150;

  private record Block(
      String survey,
      String subregion,
      String depthZone,
      double kilometres,
      double loggerheads,
      double ridleys) {}

  private static final List<Block> BLOCKS =
      List.of(
          new Block("gulf", "western", "nearshore", 4652, 0.0115, 0.006),
          new Block("gulf", "western", "offshore", 5915, 0.0027, 0.0005),
          new Block("gulf", "eastern", "nearshore", 5976, 0.0532, 0.008),
          new Block("gulf", "eastern", "offshore", 3693, 0.0452, 0.002),
          new Block("atlantic", "north", "ocean", 560, 0.0630, 0),
          new Block("atlantic", "central", "ocean", 1378, 0.1389, 0),
          new Block("atlantic", "south", "ocean", 304, 0.2707, 0));

  private final Draws draws;
  private final List<List<?>> transects = new ArrayList<>();
  private final List<List<?>> sightings = new ArrayList<>();

  AerialSurvey(Draws draws) {
    this.draws = draws;
  }

  void write(Path folder) {
    BLOCKS.forEach(this::fly);
    Csv.write(
        folder.resolve("transects.csv"),
        "survey_id,transect_id,subregion,depth_zone,length,origin",
        transects.stream());
    Csv.write(
        folder.resolve("sightings.csv"),
        "survey_id,transect_id,species,size,angle,origin",
        sightings.stream());
  }

  private void fly(Block block) {
    int lines = (int) Math.ceil(block.kilometres() / TRANSECT_KM);
    double length = block.kilometres() / lines;
    for (int line = 0; line < lines; line++) {
      String id = "L" + (transects.size() + 1);
      transects.add(
          List.of(
              block.survey(),
              id,
              block.subregion(),
              block.depthZone(),
              Csv.decimal(length, 1),
              SoutheastTurtles.ORIGIN));
      double searched = 2 * length * HALF_WIDTH_KM;
      look(block.survey(), id, "loggerhead", searched * block.loggerheads());
      look(block.survey(), id, "kemps-ridley", searched * block.ridleys());
    }
  }

  private void look(String survey, String transect, String species, double animals) {
    int groups =
        animals == 0
            ? 0
            : PoissonSampler.of(draws.source(), animals / (1 + CHANCE_OF_PAIR)).sample();
    for (int group = 0; group < groups; group++) {
      double distance = Math.abs(draws.normal(0, SCALE_METRES));
      sightings.add(
          List.of(
              survey,
              transect,
              draws.chance(CHANCE_UNIDENTIFIED) ? "hardshell" : species,
              draws.chance(CHANCE_OF_PAIR) ? 2 : 1,
              Csv.decimal(Math.toDegrees(StrictMath.atan(distance / ALTITUDE_METRES)), 1),
              SoutheastTurtles.ORIGIN));
    }
  }
}
