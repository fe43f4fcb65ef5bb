package org.codend.examples.shrimp;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.codend.examples.Csv;
import org.codend.examples.Draws;

/**
 * Writes the tables of {@code examples/gulf-king-mackerel}, simulated from a delta-lognormal model
 * of the form of Ortiz and Andrews (2008), and the true bycatch under that model.
 */
public final class GulfKingMackerel {
  /**
   * Where the truth is kept, from the examples folder: outside the fishery, which must not load it.
   */
  static final String TRUTH = "generator/truth/gulf-king-mackerel.csv";

  private static final long SEED = 2008;
  private static final int FIRST_YEAR = 1972;
  private static final int LAST_YEAR = 2006;
  private static final int EMPTY_YEAR = 1983;
  private static final int FIRST_BRD_YEAR = 1998;
  private static final int TOWS_A_TRIP = 10;
  private static final double LOG_DEVIATION = 0.6;
  private static final double NET_HOURS_A_DAY = 2 * 24;

  private static final double[] SEASON_EFFECTS = {-0.4, 0.2, 0.1};
  private static final double[] AREA_EFFECTS = {-0.3, 0, 0.1, 0.2};

  /**
   * The kind of tow, with its effects on the probit of presence and on the log of a positive rate.
   */
  private enum Source {
    RESEARCH(0, 0.8),
    COMMERCIAL(-0.2, 0),
    BRD(-0.4, -0.2);

    private final double presence;
    private final double rate;

    Source(double presence, double rate) {
      this.presence = presence;
      this.rate = rate;
    }
  }

  private record Program(String name, Source source, int firstYear, int lastYear, int tripsAYear) {}

  private static final List<Program> PROGRAMS =
      List.of(
          new Program("oregon", Source.RESEARCH, FIRST_YEAR, LAST_YEAR, 24),
          new Program("old", Source.COMMERCIAL, FIRST_YEAR, 1982, 8),
          new Program("characterization", Source.COMMERCIAL, 1992, 1998, 12),
          new Program("control", Source.COMMERCIAL, 1994, LAST_YEAR, 6),
          new Program("brd-early", Source.BRD, 1994, 1998, 12),
          new Program("brd-modern", Source.BRD, 2001, LAST_YEAR, 12));

  private final Draws draws = new Draws(SEED);
  private final double[] yearEffects =
      DoubleStream.generate(() -> draws.normal(0, 0.2)).limit(LAST_YEAR - FIRST_YEAR + 1).toArray();
  private final ObserverLog log = new ObserverLog("king mackerel", draws);

  private GulfKingMackerel() {}

  /** Takes the examples folder. */
  public static void main(String[] args) {
    GulfKingMackerel example = new GulfKingMackerel();
    for (Program program : PROGRAMS) {
      IntStream.rangeClosed(program.firstYear(), program.lastYear())
          .forEach(year -> example.observe(program, year));
    }
    Path folder = Path.of(args[0], "gulf-king-mackerel");
    ShrimpEffort effort = new ShrimpEffort(Path.of(args[0]));
    example.log.write(folder, "program", "source");
    effort.write(folder, LAST_YEAR);
    Csv.write(
        Path.of(args[0], TRUTH),
        "year,bycatch",
        IntStream.rangeClosed(FIRST_YEAR, LAST_YEAR)
            .mapToObj(year -> List.of(year, Math.round(example.trueBycatch(year, effort)))));
  }

  private void observe(Program program, int year) {
    List<String> labels = List.of(program.name(), program.source().name().toLowerCase(Locale.ROOT));
    for (int trip = 0; trip < program.tripsAYear(); trip++) {
      boolean research = program.source() == Source.RESEARCH;
      Ground ground = research ? Ground.ALL.get(trip) : draws.oneOf(Ground.ALL);
      ObserverLog.Gear gear =
          research
              ? new ObserverLog.Gear("R" + (trip % 3 + 1), labels, 1, 1)
              : new ObserverLog.Gear("V" + draws.between(1, 90), labels, 2, 3);
      log.trip(
          year,
          ground,
          gear,
          Stream.generate(() -> drawRate(year, ground, program.source()))
              .limit(TOWS_A_TRIP)
              .toList());
    }
  }

  private double drawRate(int year, Ground ground, Source source) {
    boolean present = draws.normal(probit(year, ground, source), 1) > 0 && year != EMPTY_YEAR;
    return present ? positiveRate(year, ground, source) * draws.factor(LOG_DEVIATION) : 0;
  }

  private double shared(int year, Ground ground) {
    return yearEffects[year - FIRST_YEAR]
        + SEASON_EFFECTS[ground.season() - 1]
        + AREA_EFFECTS[ground.area() - 1]
        - 0.3 * (ground.depth() - 1);
  }

  private double probit(int year, Ground ground, Source source) {
    return (year == EMPTY_YEAR ? -2.8 : -1.1) + shared(year, ground) + source.presence;
  }

  private double positiveRate(int year, Ground ground, Source source) {
    return StrictMath.exp(0.2 + shared(year, ground) / 2 + source.rate);
  }

  /**
   * Devices are required from 1998: at first only in the west and from May, and then everywhere.
   */
  private double trueBycatch(int year, ShrimpEffort effort) {
    double bycatch = 0;
    for (Ground ground : Ground.ALL) {
      boolean required =
          year > FIRST_BRD_YEAR
              || (year == FIRST_BRD_YEAR && ground.area() > 1 && ground.season() > 1);
      Source source = required ? Source.BRD : Source.COMMERCIAL;
      double presence =
          NormalDistribution.of(0, 1).cumulativeProbability(probit(year, ground, source));
      bycatch +=
          presence
              * positiveRate(year, ground, source)
              * NET_HOURS_A_DAY
              * effort.days(year, ground);
    }
    return bycatch;
  }
}
