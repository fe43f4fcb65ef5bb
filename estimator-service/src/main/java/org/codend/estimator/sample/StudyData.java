package org.codend.estimator.sample;

import java.util.Comparator;
import java.util.List;
import org.codend.model.strata.FleetYear;
import org.codend.model.strata.StratifiedTrip;
import org.codend.model.study.StudyFile;
import org.codend.model.survey.SideTable;

/** All that a study's result depends on, in a fixed order: trips by id, fleet effort by year. */
public record StudyData(
    StudyFile file, List<StratifiedTrip> trips, List<FleetYear> fleet, List<SideTable> sideTables) {
  public StudyData {
    trips = trips.stream().sorted(Comparator.comparing(StratifiedTrip::id)).toList();
    fleet = fleet.stream().sorted(Comparator.comparingInt(FleetYear::year)).toList();
    sideTables =
        sideTables.stream()
            .sorted(Comparator.comparing(SideTable::kind).thenComparing(SideTable::survey))
            .toList();
  }
}
