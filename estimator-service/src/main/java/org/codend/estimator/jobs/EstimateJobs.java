package org.codend.estimator.jobs;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.codend.estimator.storage.Snapshot;
import org.codend.estimator.storage.Snapshots;
import org.codend.estimator.storage.StudyRow;
import org.codend.estimator.storage.StudyWriter;
import org.codend.model.events.Position;
import org.codend.model.events.StudyKey;
import org.codend.service.work.Background;
import org.codend.service.work.Outages;
import org.codend.service.work.Traces;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.hibernate.reactive.mutiny.Mutiny;

/**
 * Computes and publishes each study's newest complete version, so a burst costs one run. A job is a
 * state of the study's row: it outlives a crash, and doing it twice publishes it once.
 */
@ApplicationScoped
class EstimateJobs {
  /** A job whose claim has not been renewed for this long has lost its replica. */
  private static final Duration ABANDONED = Duration.ofSeconds(10);

  private static final int MOST_ATTEMPTS = 4;

  /**
   * After this many that never ended, a study runs beside no other suspect and no large study. One
   * that ends the process then uses up no attempts but its own.
   */
  private static final int SHARED_ATTEMPTS = 2;

  private final HeapBudget budget;
  private final Mutiny.SessionFactory sessions;
  private final Snapshots snapshots;
  private final Computation computation;
  private final ResultPublisher publisher;
  private final Traces traces;
  private final JobQueue queue;

  EstimateJobs(
      Mutiny.SessionFactory sessions,
      Snapshots snapshots,
      Computation computation,
      ResultPublisher publisher,
      Traces traces,
      Background background,
      @ConfigProperty(name = "codend.estimates-at-once") int atOnce) {
    this.sessions = sessions;
    this.snapshots = snapshots;
    this.computation = computation;
    this.publisher = publisher;
    this.traces = traces;
    this.budget =
        new HeapBudget(
            Runtime.getRuntime().maxMemory(), System::nanoTime, computation.running()::displace);
    this.queue = new JobQueue(background, atOnce, computation.running(), budget, this::run);
  }

  /** Starts the job that this last part of a run has left. */
  void wake(StudyKey key, Position closed) {
    if (closed.reset()) {
      budget.forgetWaiting(key);
    }
    queue.wake(key, closed.part() == 0 && !closed.reset());
  }

  /** Renews the claims of running jobs, and takes over abandoned ones. */
  @Scheduled(
      every = "3s",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
      skipExecutionIf = Scheduled.ApplicationNotRunning.class)
  Uni<Void> claim() {
    Instant now = Instant.now();
    List<String> running = queue.busy().map(StudyKey::toString).toList();
    return sessions
        .withStatelessTransaction(session ->
            session
                .createNativeQuery(
                    """
                    with claimed as (
                      update study set claimed_at = ?1 where study_key in (
                        select study_key from study
                        where complete and computed_run < run and (claimed_at < ?2 or study_key = any(cast(?3 as text[])))
                        for update skip locked)
                      returning study_key)
                    select study_key from claimed\
                    """,
                    String.class)
                .setParameter(1, now)
                .setParameter(2, now.minus(ABANDONED))
                .setParameter(3, running.toArray(String[]::new))
                .getResultList())
        .invoke(keys ->
            keys.stream()
                .filter(key -> !running.contains(key))
                .map(StudyKey::parse)
                .forEach(key -> queue.wake(key, false)))
        .onFailure(Outages::isOutage)
        .recoverWithNull()
        .replaceWithVoid();
  }

  /** Stops computations whose study has been edited or deleted on any replica. */
  @Scheduled(
      every = "1s",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
      skipExecutionIf = Scheduled.ApplicationNotRunning.class)
  Uni<Void> watch() {
    RunningComputations running = computation.running();
    return Multi.createFrom()
        .iterable(running.definitions().entrySet())
        .call(run ->
            sessions
                .withStatelessSession(
                    session -> session.get(StudyRow.class, run.getKey().toString()))
                .invoke(study -> {
                  if (study == null || study.resetRun() != run.getValue()) {
                    running.supersede(run.getKey(), run.getValue());
                  }
                }))
        .collect()
        .last()
        .onFailure(Outages::isOutage)
        .recoverWithNull()
        .replaceWithVoid();
  }

  @Scheduled(every = "1s", skipExecutionIf = Scheduled.ApplicationNotRunning.class)
  void startWaiting() {
    queue.startWaiting();
  }

  private Uni<Boolean> run(StudyKey key) {
    return Uni.createFrom()
        .voidItem()
        .invoke(() -> budget.resume(key))
        .chain(() ->
            queue.isQuick(key) ? Uni.createFrom().item(Optional.<StudyRow>empty()) : begin(key))
        .chain(spent -> spent.map(this::giveUp).orElseGet(() -> loadAndEstimate(key)))
        .onItemOrFailure()
        .invoke((_, failure) -> {
          if (failure instanceof HeapBudget.NoRoom) {
            queue.wake(key, false);
          } else {
            budget.release(key);
          }
        })
        .onFailure(HeapBudget.NoRoom.class)
        .recoverWithItem(false);
  }

  /**
   * Records the attempt before any data is read, since reading may be what ends the process.
   * Answers with the study if it has had all its attempts.
   */
  private Uni<Optional<StudyRow>> begin(StudyKey key) {
    return sessions.withStatelessTransaction(session ->
        StudyWriter.lock(session, key.toString())
            .chain(study -> {
              if (study == null || !study.awaitsResult()) {
                return Uni.createFrom().item(Optional.empty());
              }
              int unfinished = study.beginAttempt();
              if (unfinished >= MOST_ATTEMPTS) {
                return Uni.createFrom().item(Optional.of(study));
              }
              if (unfinished >= SHARED_ATTEMPTS) {
                budget.reserve(key, Long.MAX_VALUE);
              }
              return session.update(study).replaceWith(Optional.empty());
            }));
  }

  private Uni<Void> cancelAttempt(StudyKey key) {
    return sessions.withStatelessTransaction(session ->
        StudyWriter.lock(session, key.toString())
            .onItem()
            .ifNotNull()
            .transformToUni(study -> {
              study.cancelAttempt();
              return session.update(study);
            }));
  }

  private Uni<Boolean> giveUp(StudyRow study) {
    return publisher
        .publish(
            study,
            computation.givenUp(
                study,
                "The estimator stopped or ran out of memory "
                    + MOST_ATTEMPTS
                    + " times while it was computing this study. Narrow the study, or give the service a larger heap."))
        .replaceWith(true);
  }

  private Uni<Boolean> loadAndEstimate(StudyKey key) {
    return snapshots
        .load(key, StudyRow::awaitsResult)
        .call(found -> found.map(this::estimate).orElseGet(() -> Uni.createFrom().voidItem()))
        .onFailure(HeapBudget.NoRoom.class)
        .call(() -> cancelAttempt(key))
        .map(Optional::isPresent);
  }

  private Uni<Void> estimate(Snapshot snapshot) {
    StudyRow study = snapshot.study();
    return traces.resume(
        study.trace(),
        "estimate",
        () ->
            Background.compute(() ->
                    computation.outcomeOf(snapshot, bytes -> budget.reserve(study.key(), bytes)))
                .chain(found ->
                    found
                        .map(outcome -> publisher.publish(study, outcome))
                        .orElseGet(() -> Uni.createFrom().voidItem())));
  }
}
