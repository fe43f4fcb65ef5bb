package org.codend.model.api;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** An event that a service could not apply, held until an operator replays or discards it. */
public record DeadLetter(
    long id,
    String topic,
    @Nullable String key,
    @Nullable Long run,
    @Nullable Integer part,
    String reason,
    Instant failedAt) {}
