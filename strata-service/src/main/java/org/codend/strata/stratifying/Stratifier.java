package org.codend.strata.stratifying;

import java.util.List;
import org.codend.model.fishery.Trip;
import org.codend.model.strata.StratifiedTrip;
import org.codend.model.study.Frame;
import org.codend.model.study.StudyFile;
import org.codend.strata.covariates.Atlas;
import org.codend.strata.rows.StudyFailure;

/**
 * Applies every frame of a study to trips and fleet effort. An instance serves one thread at a
 * time. Any of its methods may throw {@link StudyFailure}.
 */
public final class Stratifier {
  private record Stages(Frame frame, TripStratifier trips, Placer fleet) {}

  private final List<Stages> frames;

  public Stratifier(StudyFile study, Atlas atlas) {
    frames =
        study.frames().stream()
            .map(
                frame ->
                    new Stages(
                        frame, new TripStratifier(frame, atlas), Placer.ofFleet(frame, atlas)))
            .toList();
  }

  public StratifiedTrip stratify(Trip trip) {
    return new StratifiedTrip(
        trip.id(),
        TripStratifier.ofWholeTrip(trip, "vessel_id"),
        frames.stream().map(stages -> stages.trips().stratify(trip)).toList());
  }

  public YearOfEffort fleet(int year) {
    return new YearOfEffort(
        year,
        frames.stream()
            .map(stages -> new FleetStratifier(stages.frame(), stages.fleet(), year))
            .toList());
  }
}
