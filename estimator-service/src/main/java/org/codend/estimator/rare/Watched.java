package org.codend.estimator.rare;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.codend.estimator.sample.FrameData;
import org.codend.estimator.sample.ObservedTrip;
import org.codend.estimator.sample.Species;
import org.codend.model.strata.Observation;
import org.codend.model.strata.Stratum;

/** What observers saw of some species in one full stratum, year included. */
public record Watched(double takes, double effort, Set<String> vessels) {
  public static final Watched NOTHING = new Watched(0, 0, Set.of());

  static Map<Stratum, Watched> byStratum(FrameData data, Species species) {
    Map<Stratum, Watched> strata = new HashMap<>();
    for (ObservedTrip trip : data.trips()) {
      for (Observation observation : trip.observations()) {
        if (species.sampledIn(observation)) {
          Watched before = strata.get(observation.stratum());
          Set<String> vessels = before == null ? new HashSet<>() : before.vessels;
          vessels.add(trip.vessel());
          strata.put(
              observation.stratum(),
              new Watched(
                  species.takes(observation) + (before == null ? 0 : before.takes),
                  observation.effort() + (before == null ? 0 : before.effort),
                  vessels));
        }
      }
    }
    return strata;
  }
}
