package org.codend.model.study.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.codend.model.binding.Require;

/**
 * Terms of a model, written as in R: {@code a + b}, the interaction {@code a:b}, {@code a*b} for
 * both with their interaction, and {@code 1} for the intercept alone.
 *
 * @param terms the variables of each term
 */
public record Formula(List<List<Variable>> terms) {
  private static final int MOST_CROSSED = 4;
  private static final int MOST_TERMS = 40;

  public Formula {
    Require.that(terms.size() <= MOST_TERMS, "has more than the limit of " + MOST_TERMS + " terms");
  }

  public static Formula parse(String text) {
    List<List<Variable>> terms = new ArrayList<>();
    for (String product : text.split("\\+", -1)) {
      if (!product.strip().equals("1")) {
        terms.addAll(crossed(product.split("\\*", -1)));
      }
    }
    return new Formula(List.copyOf(terms));
  }

  private static List<List<Variable>> crossed(String[] factors) {
    Require.that(
        factors.length <= MOST_CROSSED,
        "crosses more than the limit of " + MOST_CROSSED + " variables");
    List<List<Variable>> terms = new ArrayList<>();
    for (String factor : factors) {
      List<Variable> own =
          Arrays.stream(factor.split(":", -1)).map(Variable::parse).distinct().toList();
      List<List<Variable>> earlier = List.copyOf(terms);
      terms.add(own);
      earlier.forEach(
          term -> terms.add(Stream.concat(term.stream(), own.stream()).distinct().toList()));
    }
    return terms;
  }

  /** All the terms of several formulas, each once. */
  public static Formula sum(List<Formula> parts) {
    return new Formula(parts.stream().flatMap(part -> part.terms.stream()).distinct().toList());
  }

  /** The main effects of some variables. */
  public static Formula of(List<Variable> variables) {
    return new Formula(variables.stream().map(List::of).toList());
  }

  public List<Variable> variables() {
    return terms.stream().flatMap(List::stream).distinct().toList();
  }

  @Override
  public String toString() {
    return terms.isEmpty()
        ? "intercept only"
        : terms.stream()
            .map(term -> term.stream().map(Variable::toString).collect(Collectors.joining(":")))
            .collect(Collectors.joining(" + "));
  }
}
