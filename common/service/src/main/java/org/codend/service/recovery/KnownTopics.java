package org.codend.service.recovery;

import io.smallrye.common.annotation.Identifier;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.kafka.common.KafkaException;
import org.codend.model.events.Topic;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Finds out whether Kafka has a topic that Codend can do without. An event for a missing topic
 * would hold up the whole outbox.
 */
@ApplicationScoped
public class KnownTopics {
  private static final Logger LOG = Logger.getLogger(KnownTopics.class);

  private final Set<String> found = ConcurrentHashMap.newKeySet();
  private final Map<String, ?> broker;
  private final String service;

  KnownTopics(
      @Identifier("default-kafka-broker") Map<String, Object> broker,
      @ConfigProperty(name = "quarkus.application.name") String service) {
    this.broker = broker;
    this.service = service;
  }

  /** Asks Kafka, and blocks meanwhile, until the topic has once been found. */
  public boolean has(Topic<?> topic) {
    if (!found.contains(topic.name())) {
      try (TopicReader kafka = new TopicReader(broker, service)) {
        if (kafka.partitions(Set.of(topic.name())).isEmpty()) {
          LOG.warnf("Kafka has no topic %s. Create it, as the manual says.", topic.name());
        } else {
          found.add(topic.name());
        }
      } catch (KafkaException refused) {
        LOG.warnf("Cannot find the topic %s: %s", topic.name(), refused.toString());
      }
    }
    return found.contains(topic.name());
  }
}
