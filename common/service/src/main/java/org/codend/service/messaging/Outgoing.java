package org.codend.service.messaging;

import org.codend.model.Json;
import org.codend.model.events.Position;
import org.codend.model.events.Topic;

/** An event, encoded and ready for the outbox. Encode large ones on a worker thread. */
public record Outgoing(String topic, String key, Position position, byte[] json) {
  public static <T> Outgoing of(Topic<T> topic, String key, Position position, T event) {
    return new Outgoing(topic.name(), key, position, Json.bytes(event));
  }
}
