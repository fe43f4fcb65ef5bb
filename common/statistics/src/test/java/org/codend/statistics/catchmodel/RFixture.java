package org.codend.statistics.catchmodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.codend.statistics.design.Covariate;
import org.codend.statistics.design.Frame;
import org.codend.statistics.design.Term;

/** Synthetic tows and what R makes of them; see {@code models/expected.R}. */
public final class RFixture {
  public static final List<Term> TERMS =
      List.of(Term.of("area"), Term.of("season"), Term.of("log(depth)"));

  private static final List<List<String>> TOWS = read("tows.csv");
  private static final List<List<String>> EXPECTED = read("expected.csv");

  private RFixture() {}

  private static List<List<String>> read(String file) {
    try (InputStream in = RFixture.class.getResourceAsStream("/models/" + file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> List.of(line.split(",")))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static List<String> texts(String column) {
    return TOWS.stream().skip(1).map(row -> row.get(TOWS.get(0).indexOf(column))).toList();
  }

  private static double[] numbers(String column) {
    return texts(column).stream().mapToDouble(Double::parseDouble).toArray();
  }

  public static Tows tows(String catchColumn) {
    Frame frame =
        new Frame(
            TOWS.size() - 1,
            List.of(
                Covariate.Categorical.of("area", texts("area")),
                Covariate.Categorical.of("season", texts("season")),
                Covariate.Categorical.of("port", texts("port")),
                new Covariate.Continuous("depth", numbers("depth")),
                new Covariate.Continuous(
                    "log(depth)", Arrays.stream(numbers("depth")).map(Math::log).toArray())));
    int[] trips = texts("trip").stream().mapToInt(Integer::parseInt).toArray();
    return new Tows(frame, numbers(catchColumn), numbers("hours"), trips, 60);
  }

  public static double[] expected(String scenario, String name) {
    List<String> row =
        EXPECTED.stream()
            .filter(r -> r.get(0).equals(scenario) && r.get(1).equals(name))
            .findFirst()
            .orElseThrow();
    return Arrays.stream(row.get(2).split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  /** Asserts agreement with R to a relative tolerance. */
  public static void agree(String scenario, String name, double tolerance, double... actual) {
    double[] expected = expected(scenario, name);
    assertThat(actual).hasSameSizeAs(expected);
    for (int i = 0; i < expected.length; i++) {
      assertThat(actual[i])
          .as("%s %s [%d]", scenario, name, i)
          .isCloseTo(expected[i], within(tolerance * Math.abs(expected[i])));
    }
  }
}
