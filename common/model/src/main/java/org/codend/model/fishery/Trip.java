package org.codend.model.fishery;

import java.util.Comparator;
import java.util.List;

/**
 * An observed trip, always replaced whole.
 *
 * @param fields the trip's row of the trips table, which every one of its tows inherits
 * @param tows in order of id, whatever order the file had
 */
public record Trip(String id, Fields fields, List<Tow> tows) {
  public Trip {
    tows = tows.stream().sorted(Comparator.comparing(Tow::id)).toList();
  }
}
