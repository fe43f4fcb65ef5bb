package org.codend.service.messaging;

import io.smallrye.mutiny.Uni;
import org.codend.model.events.Topic;
import org.hibernate.reactive.mutiny.Mutiny;

/** Applies one topic's events. A service has one such bean for each topic that it reads. */
public interface EventHandler<T> {
  Topic<T> topic();

  /**
   * Applies the event, in the transaction that also records it as applied. No other event of the
   * key is being applied meanwhile, on any replica. Events added to the outbox here are sent once
   * the transaction commits. To have the event offered again later, fail with {@link EarlyEvent}.
   */
  Uni<Void> apply(Mutiny.StatelessSession session, Event<T> event);

  /** Called after the commit, on an event loop. A crash may skip it, so it can only be a hint. */
  default void committed(Event<T> event) {}
}
