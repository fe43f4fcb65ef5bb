package org.codend.strata.runs;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.Function;
import org.codend.model.events.Change;
import org.codend.model.events.Position;
import org.codend.model.events.SubmissionPart;
import org.codend.model.fishery.Submission;
import org.codend.service.messaging.Outgoing;
import org.codend.service.work.Background;
import org.codend.strata.holdings.Holding;
import org.codend.strata.holdings.Holdings;
import org.codend.strata.holdings.Kind;

/** Applies one part of a fishery's run, and at the last part brings every study up to date. */
final class FisheryRun {
  private final Holdings holdings;
  private final Shelf shelf;
  private final Function<List<Outgoing>, Uni<Void>> outbox;

  FisheryRun(Holdings holdings, Shelf shelf, Function<List<Outgoing>, Uni<Void>> outbox) {
    this.holdings = holdings;
    this.shelf = shelf;
    this.outbox = outbox;
  }

  Uni<Void> apply(Position position, SubmissionPart part) {
    return (position.startsAfresh() ? holdings.startAfresh() : Steps.done())
        .chain(() -> Steps.inTurn(part.changes(), this::store))
        .chain(() -> position.last() ? close(position.run(), part.submission()) : Steps.done());
  }

  private Uni<Void> store(Change change) {
    Uni<Void> cleared =
        change instanceof Change.EffortReplaced effort && effort.batch() == 0
            ? holdings.forget(Kind.EFFORT, String.valueOf(effort.year()))
            : Steps.done();
    return cleared.chain(() -> Background.compute(() -> asHoldings(change))).chain(holdings::put);
  }

  private static List<Holding> asHoldings(Change change) {
    if (change instanceof Change.TripsReplaced replaced) {
      return replaced.trips().stream().map(trip -> Holding.of(Kind.TRIP, trip.id(), trip)).toList();
    }
    if (change instanceof Change.TripsWithdrawn withdrawn) {
      return withdrawn.trips().stream()
          .distinct()
          .map(id -> Holding.removal(Kind.TRIP, id))
          .toList();
    }
    if (change instanceof Change.EffortReplaced effort) {
      return List.of(
          Holding.of(Kind.EFFORT, String.valueOf(effort.year()), effort.batch(), effort));
    }
    if (change instanceof Change.StudyReplaced replaced) {
      return List.of(Holding.of(Kind.STUDY, replaced.study().id(), replaced.study()));
    }
    if (change instanceof Change.StudyRemoved removed) {
      return List.of(Holding.removal(Kind.STUDY, removed.study()));
    }
    if (change instanceof Change.SideTableReplaced side) {
      return List.of(
          Holding.of(
              Kind.SIDE_TABLE, side.table().kind() + "/" + side.table().survey(), side.table()));
    }
    if (change instanceof Change.LayerReplaced replaced) {
      return List.of(Holding.of(Kind.LAYER, replaced.layer().name(), replaced.layer()));
    }
    throw new IllegalArgumentException("strata cannot hold a " + change.getClass().getSimpleName());
  }

  private Uni<Void> close(long run, Submission submission) {
    return holdings
        .list()
        .map(listings -> new Inventory(run, listings))
        .chain(
            inventory ->
                Steps.inTurn(
                    inventory.all(Kind.STUDY),
                    study ->
                        new StudyRun(
                                holdings,
                                shelf,
                                inventory,
                                new Parts(submission, study.name(), run, outbox))
                            .answer(study)))
        .chain(holdings::closeRun);
  }
}
