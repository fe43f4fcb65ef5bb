package org.codend.report.live;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.Optional;
import org.codend.model.events.StudyKey;
import org.codend.model.text.Names;
import org.codend.report.store.ResultHead;
import org.codend.service.errors.Rejection;
import org.codend.service.work.Background;
import org.jspecify.annotations.Nullable;

/** Finds a study's current result, waiting for it to include a data version if asked. */
@ApplicationScoped
public class CurrentResults {
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(25);

  private final Standings standings;
  private final Board board;

  CurrentResults(Standings standings, Board board) {
    this.standings = standings;
    this.board = board;
  }

  /** Empty if the result is not there yet; a 404 if there is no such study. */
  public Uni<Optional<ResultHead>> find(StudyKey key, @Nullable Long minVersion) {
    return standings
        .of(key.fishery())
        .chain(
            standing ->
                minVersion == null || standing.settles(key.study(), minVersion)
                    ? Uni.createFrom().item(Optional.of(standing))
                    : await(key, minVersion))
        .map(settled -> settled.flatMap(standing -> result(standing, key)));
  }

  private Uni<Optional<Standing>> await(StudyKey key, long version) {
    return Background.returning(
        board
            .watch(key.fishery()::equals)
            .map(Snapshot::standing)
            .filter(standing -> standing.settles(key.study(), version))
            .toUni()
            .map(Optional::of)
            .ifNoItem()
            .after(LONGEST_WAIT)
            .recoverWithItem(Optional.empty()));
  }

  private static Optional<ResultHead> result(Standing standing, StudyKey key) {
    if (standing.version() == 0) {
      throw Rejection.notFound(
          "There are no results for a fishery \""
              + key.fishery()
              + "\". Check its id, or load it with `codend load`.");
    }
    if (!standing.studies().contains(key.study())) {
      throw Rejection.notFound(
          key.fishery()
              + " has no study \""
              + key.study()
              + "\""
              + Names.suggest(key.study(), standing.studies()));
    }
    return standing.result(key.study());
  }
}
