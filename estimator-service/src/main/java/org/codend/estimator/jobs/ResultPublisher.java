package org.codend.estimator.jobs;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.codend.estimator.storage.StudyRow;
import org.codend.estimator.storage.StudyWriter;
import org.codend.model.results.Alert;
import org.codend.model.results.StudyResult;
import org.codend.service.messaging.Outbox;
import org.codend.service.messaging.Outgoing;
import org.codend.service.work.Background;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.hibernate.reactive.mutiny.Mutiny;

/** Sends a result and the alerts that it raises or clears, unless that run's has been sent. */
@ApplicationScoped
class ResultPublisher {
  private final ResultEvents events;
  private final Outbox outbox;
  private final Duration wholeDelay;

  ResultPublisher(
      ResultEvents events,
      Outbox outbox,
      @ConfigProperty(name = "codend.whole-result-delay") Duration wholeDelay) {
    this.events = events;
    this.outbox = outbox;
    this.wholeDelay = wholeDelay;
  }

  /** The study is as it stood when the computation began. */
  Uni<Void> publish(StudyRow computed, Computation.Outcome outcome) {
    return Background.compute(() -> events.encode(computed, outcome.result()))
        .chain(encoded ->
            outbox.transaction(session ->
                StudyWriter.lock(session, computed.key().toString())
                    .chain(study ->
                        study == null || !study.lacksResultOf(computed.run())
                            ? Uni.createFrom().voidItem()
                            : store(session, study, computed.resetRun(), outcome, encoded))));
  }

  private Uni<Void> store(
      Mutiny.StatelessSession session,
      StudyRow study,
      long resetRun,
      Computation.Outcome outcome,
      ResultEvents.Encoded encoded) {
    StudyResult result = outcome.result();
    long run = encoded.event().position().run();
    String failure = result.failure();
    // A failed study says nothing of the stocks, so it clears no alert.
    List<Alert> standing = failure == null ? result.alerts() : study.alerts();
    List<Outgoing> sent = new ArrayList<>(List.of(encoded.event()));
    sent.addAll(
        AlertEvents.between(
            study.alerts(), standing, study.key(), result.provenance().dataVersion(), run));
    study.computed(run, standing);
    if (encoded.isPatch()) {
      study.sentPatch(Instant.now().plus(wholeDelay));
    } else {
      study.sentWhole();
    }
    if (failure != null && outcome.givenUp() && study.resetRun() == resetRun) {
      study.giveUp(failure);
    }
    // Should the commit fail, what is remembered is of another run than the row's, and is not used.
    events.remember(study.key(), encoded);
    return session.update(study).chain(() -> outbox.add(session, sent));
  }
}
