package org.codend.strata.runs;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.codend.service.messaging.Inbox;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@ApplicationScoped
class SubmissionConsumer {
  private final Inbox inbox;

  SubmissionConsumer(Inbox inbox) {
    this.inbox = inbox;
  }

  @Incoming("submissions")
  Uni<Void> receive(ConsumerRecord<String, byte[]> record) {
    return inbox.receive(record);
  }
}
