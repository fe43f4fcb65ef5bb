package org.codend.strata.runs;

import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.codend.model.events.Change;
import org.codend.model.events.Position;
import org.codend.model.events.SubmissionPart;
import org.codend.model.fishery.Submission;
import org.codend.service.messaging.Outgoing;
import org.codend.service.work.Background;
import org.codend.strata.storage.FisheryStore;
import org.codend.strata.storage.Kind;
import org.codend.strata.storage.StoredItem;

/** Applies one part of a fishery's run, and at the last part brings every study up to date. */
final class FisheryRun {
  private final FisheryStore store;
  private final StudyCache cache;
  private final Function<List<Outgoing>, Uni<Void>> outbox;

  FisheryRun(FisheryStore store, StudyCache cache, Function<List<Outgoing>, Uni<Void>> outbox) {
    this.store = store;
    this.cache = cache;
    this.outbox = outbox;
  }

  /** Applies a part, given with the JSON that it was read from. */
  Uni<Void> apply(Position position, SubmissionPart part, byte[] json) {
    List<Integer> places = IntStream.range(0, part.changes().size()).boxed().toList();
    return (position.startsAfresh() ? store.startAfresh() : Steps.done())
        .chain(() ->
            Steps.inTurn(
                places, place -> store(part.changes().get(place), new ChangeJson(json, place))))
        .chain(() -> position.last() ? close(position.run(), part.submission()) : Steps.done());
  }

  private Uni<Void> store(Change change, ChangeJson json) {
    Uni<Void> cleared =
        change instanceof Change.EffortReplaced effort && effort.batch() == 0
            ? store.forget(Kind.EFFORT, String.valueOf(effort.year()))
            : Steps.done();
    return cleared.chain(() -> Background.compute(() -> asItems(change, json))).chain(store::put);
  }

  private static List<StoredItem> asItems(Change change, ChangeJson json) {
    if (change instanceof Change.TripsReplaced replaced) {
      List<byte[]> trips = json.trips();
      return IntStream.range(0, replaced.trips().size())
          .parallel()
          .mapToObj(
              i -> StoredItem.ofJson(Kind.TRIP, replaced.trips().get(i).id(), 0, trips.get(i)))
          .toList();
    }
    if (change instanceof Change.TripsWithdrawn withdrawn) {
      return withdrawn.trips().stream()
          .distinct()
          .map(id -> StoredItem.removal(Kind.TRIP, id))
          .toList();
    }
    if (change instanceof Change.WaitingReplaced replaced) {
      return replaced.trips().stream()
          .map(waiting ->
              waiting.records().isEmpty()
                  ? StoredItem.removal(Kind.WAITING, waiting.trip())
                  : StoredItem.of(Kind.WAITING, waiting.trip(), waiting))
          .toList();
    }
    if (change instanceof Change.EffortReplaced effort) {
      return List.of(
          StoredItem.of(Kind.EFFORT, String.valueOf(effort.year()), effort.batch(), effort));
    }
    if (change instanceof Change.StudyReplaced replaced) {
      return List.of(StoredItem.of(Kind.STUDY, replaced.study().id(), replaced.study()));
    }
    if (change instanceof Change.StudyRemoved removed) {
      return List.of(StoredItem.removal(Kind.STUDY, removed.study()));
    }
    if (change instanceof Change.SideTableReplaced side) {
      return List.of(
          StoredItem.of(
              Kind.SIDE_TABLE, side.table().kind() + "/" + side.table().survey(), side.table()));
    }
    if (change instanceof Change.LayerReplaced replaced) {
      return List.of(StoredItem.of(Kind.LAYER, replaced.layer().name(), replaced.layer()));
    }
    if (change instanceof Change.LayerRemoved removed) {
      return List.of(StoredItem.removal(Kind.LAYER, removed.layer()));
    }
    throw new IllegalArgumentException("strata cannot hold a " + change.getClass().getSimpleName());
  }

  private Uni<Void> close(long run, Submission submission) {
    return store
        .list()
        .map(listings -> new Inventory(run, listings))
        .chain(inventory ->
            Steps.inTurn(
                inventory.all(Kind.STUDY),
                study ->
                    new StudyRun(
                            store,
                            cache,
                            inventory,
                            new Parts(submission, study.name(), run, outbox))
                        .answer(study)))
        .chain(store::closeRun);
  }
}
