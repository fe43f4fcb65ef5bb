package org.codend.model.api;

import java.util.List;
import java.util.Objects;

/** Trips, and years of fleet effort, to take out of a fishery. Either list may be left out. */
public record Withdrawal(List<String> trips, List<Integer> effortYears) {
  public Withdrawal {
    trips = List.copyOf(Objects.requireNonNullElse(trips, List.of()));
    effortYears = List.copyOf(Objects.requireNonNullElse(effortYears, List.of()));
    if (trips.isEmpty() && effortYears.isEmpty()) {
      throw new IllegalArgumentException("names nothing to withdraw");
    }
  }
}
