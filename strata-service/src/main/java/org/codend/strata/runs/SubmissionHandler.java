package org.codend.strata.runs;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.codend.model.events.SubmissionPart;
import org.codend.model.events.Topic;
import org.codend.service.messaging.Event;
import org.codend.service.messaging.EventHandler;
import org.codend.service.messaging.Outbox;
import org.codend.strata.storage.DatabaseFisheryStore;
import org.codend.strata.storage.FisheryStore;
import org.hibernate.reactive.mutiny.Mutiny;

@ApplicationScoped
class SubmissionHandler implements EventHandler<SubmissionPart> {
  private final Outbox outbox;
  private final StudyCache cache = new StudyCache();

  SubmissionHandler(Outbox outbox) {
    this.outbox = outbox;
  }

  @Override
  public Topic<SubmissionPart> topic() {
    return Topic.SUBMISSIONS;
  }

  @Override
  public Uni<Void> apply(Mutiny.StatelessSession session, Event<SubmissionPart> event) {
    FisheryStore store = new DatabaseFisheryStore(session, event.key(), event.position().run());
    return new FisheryRun(store, cache, parts -> outbox.add(session, parts))
        .apply(event.position(), event.body(), event.json());
  }
}
