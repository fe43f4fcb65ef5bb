package org.codend.report.intake;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.codend.service.messaging.Inbox;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@ApplicationScoped
class Consumers {
  private final Inbox inbox;

  Consumers(Inbox inbox) {
    this.inbox = inbox;
  }

  @Incoming("estimates")
  Uni<Void> estimate(ConsumerRecord<String, byte[]> record) {
    return inbox.receive(record);
  }

  @Incoming("patches")
  Uni<Void> patch(ConsumerRecord<String, byte[]> record) {
    return inbox.receive(record);
  }

  @Incoming("receipts")
  Uni<Void> receipt(ConsumerRecord<String, byte[]> record) {
    return inbox.receive(record);
  }
}
