package org.codend.model.fishery;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be accepted, with the problems found in it. */
public final class Refusal extends RuntimeException {
  private final List<Problem> problems;

  public Refusal(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public Refusal(Problem problem) {
    this(List.of(problem));
  }

  public List<Problem> problems() {
    return problems;
  }
}
