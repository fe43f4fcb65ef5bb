package org.codend.service.messaging;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.codend.service.work.Background;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jboss.logging.Logger;

/** Takes records off Kafka and into the database, so that slow work never holds a partition. */
@ApplicationScoped
public class Inbox {
  private static final Logger LOG = Logger.getLogger(Inbox.class);

  private final Mutiny.SessionFactory sessions;
  private final Background background;
  private final Dispatcher dispatcher;

  Inbox(Mutiny.SessionFactory sessions, Background background, Dispatcher dispatcher) {
    this.sessions = sessions;
    this.background = background;
    this.dispatcher = dispatcher;
  }

  /** Completes once the record is stored, however long the database is away. */
  public Uni<Void> receive(ConsumerRecord<String, byte[]> record) {
    Fragment fragment;
    long schema;
    try {
      fragment = Fragment.read(record);
      schema = Fragment.schemaOf(record);
    } catch (IllegalArgumentException e) {
      LOG.errorf("A record on %s is a dead letter: %s", record.topic(), e.getMessage());
      return store(Fragment.unplaced(record), "not a Codend event: " + e.getMessage());
    }
    if (schema > Fragment.SCHEMA) {
      return store(
          fragment,
          "written in schema version " + schema + "; upgrade this service, then replay it");
    }
    return store(fragment, "")
        .invoke(() -> dispatcher.wake(new EventStream(fragment.topic(), fragment.key())));
  }

  private Uni<Void> store(Fragment record, String failure) {
    return background
        .detached(
            () ->
                sessions.withStatelessSession(
                    session ->
                        session
                            .createNativeQuery(
                                """
            insert into inbox (topic, event_key, run, part, is_last, is_reset, fragment, fragments, trace, payload, failure)
            values (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, nullif(?11, ''))
            on conflict do nothing""")
                            .setParameter(1, record.topic())
                            .setParameter(2, record.key())
                            .setParameter(3, record.run())
                            .setParameter(4, record.part())
                            .setParameter(5, record.last())
                            .setParameter(6, record.reset())
                            .setParameter(7, record.fragment())
                            .setParameter(8, record.fragments())
                            .setParameter(9, record.trace())
                            .setParameter(10, record.payload())
                            .setParameter(11, failure)
                            .executeUpdate()))
        .onFailure()
        .invoke(
            outage ->
                LOG.warnf(
                    "Cannot store a record from %s yet: %s", record.topic(), outage.toString()))
        .onFailure()
        .retry()
        .withBackOff(Duration.ofMillis(200), Duration.ofSeconds(3))
        .indefinitely()
        .replaceWithVoid();
  }
}
