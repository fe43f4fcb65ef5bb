package org.codend.estimator.rates;

import java.util.HashSet;
import java.util.Set;
import org.codend.estimator.sample.FleetStratum;
import org.codend.estimator.sample.ScenarioInput;
import org.codend.estimator.sample.Species;
import org.codend.estimator.sample.StudyFailure;
import org.codend.model.strata.Stratum;
import org.codend.model.study.rates.Rates;
import org.codend.model.study.section.Borrowing;
import org.codend.model.study.totals.Group;
import org.codend.model.text.Numbers;

/** The limit on the replicate values that one scenario's rates may hold. */
public final class ReplicateLimit {
  /** They take 160 MB. */
  public static final long MOST_VALUES = 20_000_000;

  private record OwnRate(Species species, Stratum stratum) {}

  private ReplicateLimit() {}

  /**
   * Refuses a scenario before anything is drawn, by counting the rates that it is sure to need.
   * Where strata may come to share rates, that is known only as they are made.
   */
  public static void checkAhead(ScenarioInput input) {
    Rates rates = input.study().rates();
    if (rates.method() == Rates.Method.MODEL
        || rates.pool() != null
        || rates.lean() != null
        || rates.reference() != null
        || rates.minimumCoverage() != null
        || !rates.given().isEmpty()
        || rates.borrow().stream().anyMatch(Borrowing::always)) {
      return;
    }
    Set<OwnRate> needed = new HashSet<>();
    for (Group group : input.groups().values()) {
      for (Species species : input.speciesOf(group)) {
        for (FleetStratum fleet : input.data().fleet().values()) {
          if (fleet.effort() > 0
              && group.where().selects(fleet.stratum())
              && (rates.method().isBayesian()
                  ? input.takes(species).in(fleet.stratum()).effort() > 0
                  : input.takes(species).in(fleet.stratum()).takes() > 0)) {
            needed.add(new OwnRate(species, input.design().rateStratum(fleet.stratum())));
          }
        }
        check(needed.size(), input);
      }
    }
  }

  /** Throws {@link StudyFailure} if so many rates with replicates are too many. */
  static void check(long rates, ScenarioInput input) {
    int replicates = input.resampler().replicates();
    if (rates * replicates > MOST_VALUES) {
      throw new StudyFailure(
          "This study needs more than "
              + Numbers.rounded(Math.floor((double) MOST_VALUES / replicates))
              + " rates with "
              + Numbers.rounded(replicates)
              + " replicates each, and the limit is 20 million values. Remove uncertainty.method and uncertainty.interval, or ask for fewer replicates.");
    }
  }
}
