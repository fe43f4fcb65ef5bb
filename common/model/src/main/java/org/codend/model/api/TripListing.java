package org.codend.model.api;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.codend.model.fishery.CatchRecord;
import org.codend.model.fishery.Tow;
import org.codend.model.fishery.Trip;
import org.jspecify.annotations.Nullable;

/**
 * A trip in brief. One with no tows has no dates.
 *
 * @param version the data version that last changed it
 */
public record TripListing(
    String id,
    @Nullable String vessel,
    @Nullable LocalDate firstDate,
    @Nullable LocalDate lastDate,
    int tows,
    int catchRecords,
    List<String> species,
    long version) {
  public static TripListing of(Trip trip, long version) {
    List<LocalDate> dates = trip.tows().stream().map(Tow::date).toList();
    return new TripListing(
        trip.id(),
        Stream.concat(Stream.of(trip.fields()), trip.tows().stream().map(Tow::fields))
            .map(fields -> fields.get("vessel_id"))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null),
        dates.stream().min(Comparator.naturalOrder()).orElse(null),
        dates.stream().max(Comparator.naturalOrder()).orElse(null),
        dates.size(),
        catchRecordsOf(trip),
        trip.tows().stream()
            .flatMap(tow -> tow.catches().stream())
            .map(CatchRecord::species)
            .distinct()
            .sorted()
            .toList(),
        version);
  }

  public static int catchRecordsOf(Trip trip) {
    return trip.tows().stream().mapToInt(tow -> tow.catches().size()).sum();
  }
}
