package org.codend.examples.shrimp;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.codend.examples.Csv;
import org.codend.examples.Draws;

/**
 * Writes the tables of {@code examples/gulf-smoothhound}: synthetic tows with the counts and
 * positive rates of Zhang et al. (2014), Tables 2 to 5.
 */
public final class GulfSmoothhound {
  private static final long SEED = 2014;
  private static final int VESSELS = 150;
  private static final int TOWS_A_TRIP = 20;

  private final Draws draws = new Draws(SEED);
  private final ObserverLog log = new ObserverLog("smoothhound", draws);

  private GulfSmoothhound() {}

  /** Takes the examples folder. */
  public static void main(String[] args) {
    GulfSmoothhound example = new GulfSmoothhound();
    Csv.read(GulfSmoothhound.class, "smoothhound-strata.csv").forEach(example::observe);
    Path folder = Path.of(args[0], "gulf-smoothhound");
    example.log.write(folder);
    new ShrimpEffort(Path.of(args[0])).write(folder, 2012);
  }

  private void observe(NamedCsvRecord stratum) {
    Function<String, Integer> whole = column -> Integer.valueOf(stratum.getField(column));
    Ground ground = new Ground(whole.apply("season"), whole.apply("area"), whole.apply("depth"));
    List<Double> rates =
        new ArrayList<>(
            positiveRates(
                whole.apply("positive_tows"),
                Double.parseDouble(stratum.getField("positive_cpue"))));
    rates.addAll(Collections.nCopies(whole.apply("all_tows") - rates.size(), 0.0));
    draws.shuffle(rates);
    int trips = (rates.size() + TOWS_A_TRIP - 1) / TOWS_A_TRIP;
    for (int trip = 0; trip < trips; trip++) {
      int vessel = draws.between(1, VESSELS);
      ObserverLog.Gear gear =
          new ObserverLog.Gear("V" + vessel, List.of(), vessel % 3 == 0 ? 2 : 4, 4);
      log.trip(
          whole.apply("year"),
          ground,
          gear,
          rates.subList(trip * rates.size() / trips, (trip + 1) * rates.size() / trips));
    }
  }

  /** Lognormal rates for which exp(mean + variance / 2) of the logarithms is the published rate. */
  private List<Double> positiveRates(int count, double published) {
    double[] logs = DoubleStream.generate(() -> draws.normal(0, 0.5)).limit(count).toArray();
    double mean = Arrays.stream(logs).sum() / count;
    double variance =
        Arrays.stream(logs).map(value -> (value - mean) * (value - mean)).sum()
            / Math.max(1, count - 1);
    return Arrays.stream(logs)
        .mapToObj(value -> published * StrictMath.exp(value - mean - variance / 2))
        .toList();
  }
}
