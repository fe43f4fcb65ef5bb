package org.codend.estimator.jobs;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.function.BiFunction;
import org.codend.estimator.storage.StudyRow;
import org.codend.estimator.storage.StudyWriter;
import org.codend.service.messaging.Outbox;
import org.codend.service.work.Background;
import org.codend.service.work.Outages;
import org.hibernate.reactive.mutiny.Mutiny;

/**
 * Follows a study's patches with its newest result, whole. That serves the readers of whole
 * results, makes up for a patch that was lost, and gives later patches a newer base.
 */
@ApplicationScoped
class WholeResults {
  /** How long a result that is due waits for the replica that has it in memory. */
  private static final Duration GRACE = Duration.ofSeconds(10);

  private final Mutiny.SessionFactory sessions;
  private final ResultEvents events;
  private final Outbox outbox;

  WholeResults(Mutiny.SessionFactory sessions, ResultEvents events, Outbox outbox) {
    this.sessions = sessions;
    this.events = events;
    this.outbox = outbox;
  }

  @Scheduled(
      every = "2s",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
      skipExecutionIf = Scheduled.ApplicationNotRunning.class)
  Uni<Void> sendDue() {
    return sessions
        .withStatelessSession(session ->
            session
                .createSelectionQuery("from StudyRow where wholeDue <= :now", StudyRow.class)
                .setParameter("now", Instant.now())
                .getResultList())
        .onItem()
        .transformToMulti(Multi.createFrom()::iterable)
        .onItem()
        .transformToUniAndConcatenate(this::send)
        .onItem()
        .ignoreAsUni()
        .onFailure(Outages::isOutage)
        .recoverWithNull();
  }

  private Uni<Void> send(StudyRow due) {
    return Background.compute(() -> events.lastWhole(due))
        .chain(found -> found.map(whole -> send(due, whole)).orElseGet(() -> computeAgain(due)));
  }

  private Uni<Void> send(StudyRow due, ResultEvents.Encoded whole) {
    return ifStillDue(
        due,
        (session, study) -> {
          study.sentWhole();
          return session
              .update(study)
              .chain(() -> outbox.add(session, whole.event()))
              .invoke(() -> events.remember(study.key(), whole));
        });
  }

  private Uni<Void> computeAgain(StudyRow due) {
    return due.wholeDue().orElseThrow().plus(GRACE).isAfter(Instant.now())
        ? Uni.createFrom().voidItem()
        : ifStillDue(
            due,
            (session, study) -> {
              study.computeAgain();
              return session.update(study);
            });
  }

  private Uni<Void> ifStillDue(
      StudyRow due, BiFunction<Mutiny.StatelessSession, StudyRow, Uni<Void>> work) {
    return outbox.transaction(session ->
        StudyWriter.lock(session, due.key().toString())
            .chain(study ->
                study != null
                        && study.computedRun() == due.computedRun()
                        && study.wholeDue().isPresent()
                    ? work.apply(session, study)
                    : Uni.createFrom().voidItem()));
  }
}
