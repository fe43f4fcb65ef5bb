package org.codend.service.messaging;

import org.codend.model.events.Position;

/** An event that is next in its key's order, with the JSON that it was decoded from. */
public record Event<T>(String key, Position position, T body, byte[] json) {}
