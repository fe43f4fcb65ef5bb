package org.codend.ingest.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.codend.model.api.TripListing;
import org.codend.model.fishery.Trip;

/** What a submission changes, in counts. It names no trip or vessel, since viewers see it. */
public final class Summary {
  private final List<String> notes = new ArrayList<>();
  private final SortedSet<Integer> years = new TreeSet<>();
  private long effortRows;
  private long added;
  private long corrected;
  private long unchanged;
  private long tows;
  private long catches;

  static String counted(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  void note(String note) {
    notes.add(note);
  }

  void effort(int year, long rows) {
    years.add(year);
    effortRows += rows;
  }

  void trip(Trip trip, boolean correction) {
    added += correction ? 0 : 1;
    corrected += correction ? 1 : 0;
    tows += trip.tows().size();
    catches += TripListing.catchRecordsOf(trip);
  }

  void unchangedTrip() {
    unchanged++;
  }

  @Override
  public String toString() {
    List<String> parts = new ArrayList<>();
    if (added + corrected > 0) {
      StringJoiner trips = new StringJoiner(" and ");
      if (added > 0) {
        trips.add(counted(added, "trip") + " added");
      }
      if (corrected > 0) {
        trips.add(counted(corrected, "trip") + " corrected");
      }
      parts.add(
          trips + ", with " + counted(tows, "tow") + " and " + counted(catches, "catch record"));
    }
    if (!years.isEmpty()) {
      parts.add(counted(effortRows, "row") + " of fleet effort for " + span());
    }
    parts.addAll(notes);
    if (parts.isEmpty()) {
      parts.add("nothing changed");
    }
    if (unchanged > 0) {
      parts.add(counted(unchanged, "trip") + " already stored");
    }
    return String.join("; ", parts);
  }

  private String span() {
    if (years.size() == 1) {
      return years.first().toString();
    }
    String range = years.first() + " to " + years.last();
    return years.size() == years.last() - years.first() + 1
        ? range
        : years.size() + " years from " + range;
  }
}
