package org.codend.benchmarks.coverage;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Prints the tables of docs/methods/choosing.md. An argument sets the years simulated for each
 * figure.
 */
public final class CoverageStudy {
  private static final List<Integer> SIZES = List.of(1, 3, 10, 30, 100, 300, 1000);
  private static final int YEARS = 2000;

  private CoverageStudy() {}

  public static void main(String[] arguments) {
    int years = arguments.length == 0 ? YEARS : Integer.parseInt(arguments[0]);
    List<Method> few = List.of(Method.GAMMA, Method.BCA);
    Stream.of(
            new Experiment(World.CLUSTERED, Method.ALL, years),
            new Experiment(World.INDEPENDENT, few, years),
            new Experiment(World.SMALL, few, years),
            new Experiment(
                World.SEVERE, List.of(Method.GAMMA, Method.GAMMA_STATED, Method.BCA), years))
        .map(CoverageStudy::markdown)
        .forEachOrdered(System.out::print);
  }

  private static String markdown(Experiment experiment) {
    List<List<Score>> bySize = SIZES.stream().map(experiment::run).toList();
    return "## "
        + experiment.world().title()
        + ", "
        + experiment.years()
        + " years for each figure\n\n"
        + table(
            "Coverage (%)",
            experiment, bySize, score -> String.format(Locale.ROOT, "%.1f", 100 * score.coverage()))
        + "\n"
        + table(
            "Truth above the interval (%)",
            experiment, bySize, score -> String.format(Locale.ROOT, "%.1f", 100 * score.tooLow()))
        + "\n"
        + table(
            "Bias (%)",
            experiment, bySize, score -> String.format(Locale.ROOT, "%+.1f", 100 * score.bias()))
        + "\n"
        + table(
            "Width over mean bycatch",
            experiment,
            bySize,
            score -> String.format(Locale.ROOT, "%.2f", score.width()))
        + row(
            "Span of 95% of the ratio's errors",
            bySize.stream()
                .map(scores -> String.format(Locale.ROOT, "%.2f", scores.get(0).spanOfErrors())))
        + "\n";
  }

  private static String table(
      String measure,
      Experiment experiment,
      List<List<Score>> bySize,
      Function<Score, String> cell) {
    return row(measure, SIZES.stream().map(String::valueOf))
        + "|---|"
        + "--:|".repeat(SIZES.size())
        + "\n"
        + IntStream.range(0, experiment.methods().size())
            .mapToObj(
                method ->
                    row(
                        experiment.methods().get(method).title(),
                        bySize.stream().map(scores -> cell.apply(scores.get(method)))))
            .collect(Collectors.joining());
  }

  private static String row(String heading, Stream<String> cells) {
    return cells.collect(Collectors.joining(" | ", "| " + heading + " | ", " |\n"));
  }
}
