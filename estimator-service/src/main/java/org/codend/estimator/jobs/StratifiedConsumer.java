package org.codend.estimator.jobs;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.codend.service.messaging.Inbox;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** The Kafka end of the service. */
@ApplicationScoped
class StratifiedConsumer {
  private final Inbox inbox;

  StratifiedConsumer(Inbox inbox) {
    this.inbox = inbox;
  }

  @Incoming("stratified")
  Uni<Void> receive(ConsumerRecord<String, byte[]> record) {
    return inbox.receive(record);
  }
}
