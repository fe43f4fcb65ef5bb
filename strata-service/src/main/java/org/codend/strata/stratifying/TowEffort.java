package org.codend.strata.stratifying;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.codend.model.fishery.Trip;
import org.codend.model.study.effort.ObservedEffort;
import org.codend.strata.rows.Exclusion;
import org.codend.strata.rows.Row;
import org.jspecify.annotations.Nullable;

/**
 * Measures the tows of one trip. With n recorded and m unobserved tows, the correction of
 * Soldevilla et al. (2015) raises each recorded tow's effort by (n + m) / n. Tows that a study
 * leaves out count in n, so that they take their share of the unobserved ones with them.
 */
final class TowEffort {
  private static final String UNOBSERVED_TOWS = "unobserved_tows";

  private final int recorded;
  private final @Nullable String unobserved;
  private final Map<LocalDate, Integer> towsByDay = new HashMap<>();

  TowEffort(Trip trip) {
    recorded = trip.tows().size();
    unobserved = TripStratifier.ofWholeTrip(trip, UNOBSERVED_TOWS);
    trip.tows().forEach(tow -> towsByDay.merge(tow.date(), 1, Integer::sum));
  }

  /** The tow's effort before the correction, or throws {@link Exclusion}. */
  double recorded(Row row, ObservedEffort measure) {
    String column = measure.column();
    double effort =
        column != null
            ? positive(row, column)
            : share(row, Objects.requireNonNull(measure.count()));
    for (String factor : measure.times()) {
      effort *= positive(row, factor);
    }
    return effort;
  }

  /** The factor (n + m) / n, or 1 if the study does not ask for it. */
  double correction(ObservedEffort measure) {
    return measure.addUnobservedTows() && unobserved != null
        ? (recorded + Row.amount(UNOBSERVED_TOWS, unobserved)) / recorded
        : 1;
  }

  private double share(Row row, ObservedEffort.Count count) {
    return switch (count) {
      case TOWS -> 1;
      case DAYS -> 1.0 / Objects.requireNonNull(towsByDay.get(row.date()));
      case TRIPS -> 1.0 / recorded;
    };
  }

  private static double positive(Row row, String column) {
    double value = row.amount(column);
    if (value == 0) {
      throw Exclusion.unusable(column + " is zero");
    }
    return value;
  }
}
