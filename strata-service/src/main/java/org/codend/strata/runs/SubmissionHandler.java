package org.codend.strata.runs;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.codend.model.events.SubmissionPart;
import org.codend.model.events.Topic;
import org.codend.service.messaging.Event;
import org.codend.service.messaging.EventHandler;
import org.codend.service.messaging.Outbox;
import org.codend.strata.holdings.DatabaseHoldings;
import org.codend.strata.holdings.Holdings;
import org.hibernate.reactive.mutiny.Mutiny;

@ApplicationScoped
class SubmissionHandler implements EventHandler<SubmissionPart> {
  private final Outbox outbox;
  private final Shelf shelf = new Shelf();

  SubmissionHandler(Outbox outbox) {
    this.outbox = outbox;
  }

  @Override
  public Topic<SubmissionPart> topic() {
    return Topic.SUBMISSIONS;
  }

  @Override
  public Uni<Void> apply(Mutiny.StatelessSession session, Event<SubmissionPart> event) {
    Holdings holdings = new DatabaseHoldings(session, event.key(), event.position().run());
    return new FisheryRun(holdings, shelf, parts -> outbox.add(session, parts))
        .apply(event.position(), event.body());
  }
}
