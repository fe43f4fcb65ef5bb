package org.codend.examples.dolphins;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * A tow with its time and place; the depth is in feet and the duration in hundredths of an hour.
 */
record Haul(
    LocalDateTime start,
    int duration,
    int zone,
    Ground.Place place,
    double depth,
    @Nullable PublishedTake take) {}
