package org.codend.model.events;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.codend.model.strata.FleetYear;
import org.codend.model.strata.StratifiedTrip;
import org.codend.model.survey.SideTable;

/** One change to a study's data. A reset run opens with {@link Defined} or {@link Removed}. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(value = StratifiedChange.Defined.class, name = "defined"),
  @JsonSubTypes.Type(value = StratifiedChange.Failed.class, name = "failed"),
  @JsonSubTypes.Type(value = StratifiedChange.Removed.class, name = "removed"),
  @JsonSubTypes.Type(value = StratifiedChange.Trips.class, name = "trips"),
  @JsonSubTypes.Type(value = StratifiedChange.Withdrawn.class, name = "withdrawn"),
  @JsonSubTypes.Type(value = StratifiedChange.Fleet.class, name = "fleet"),
  @JsonSubTypes.Type(value = StratifiedChange.Side.class, name = "side")
})
public sealed interface StratifiedChange {
  record Defined(StudyRevision study) implements StratifiedChange {}

  /** The study cannot be applied to the data. It stays failed until the next reset. */
  record Failed(String reason) implements StratifiedChange {}

  record Removed(String study) implements StratifiedChange {}

  record Trips(List<StratifiedTrip> trips) implements StratifiedChange {}

  record Withdrawn(List<String> trips) implements StratifiedChange {}

  /** Replaces the year. */
  record Fleet(FleetYear year) implements StratifiedChange {}

  /** Replaces the table of that kind and survey. */
  record Side(SideTable table) implements StratifiedChange {}
}
