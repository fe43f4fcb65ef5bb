package org.codend.strata.runs;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.function.Function;

/** Pieces of a reactive chain. */
final class Steps {
  private Steps() {}

  static Uni<Void> done() {
    return Uni.createFrom().voidItem();
  }

  /** One step for each item, each after the one before: a session serves one chain. */
  static <T> Uni<Void> inTurn(Collection<T> items, Function<T, Uni<?>> step) {
    return Multi.createFrom()
        .iterable(items)
        .onItem()
        .transformToUniAndConcatenate(item -> step.apply(item).replaceWithVoid())
        .onItem()
        .ignoreAsUni();
  }
}
