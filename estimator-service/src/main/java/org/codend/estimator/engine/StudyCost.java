package org.codend.estimator.engine;

import java.util.List;
import org.codend.estimator.rates.ReplicateLimit;
import org.codend.estimator.sample.Cell;
import org.codend.estimator.sample.FrameData;
import org.codend.estimator.sample.ScenarioInput;
import org.codend.estimator.sample.StudyFailure;
import org.codend.model.study.Study;
import org.codend.model.text.Numbers;

/**
 * What a study will take to compute, reckoned from its size alone, so that one that cannot fit is
 * refused before it starts.
 */
final class StudyCost {
  /** Measured on ratio studies of 300 species: a rate with its terms. */
  private static final long BYTES_PER_RATE = 1_200;

  private static final long BYTES_PER_BREAKDOWN = 500;
  private static final long BYTES_PER_DEATH_RATE = 3_200;

  /**
   * Three arrays of numbers for each species and sampling unit, in the strata where it was caught.
   */
  private static final long BYTES_PER_UNIT = 24;

  /** A study's data, with its place in the sampling design. */
  private static final long BYTES_PER_OBSERVATION = 400;

  private static final long BYTES_PER_TAKE = 70;

  /** About ten minutes of one core. */
  private static final double MOST_DRAWS = 3e11;

  private final long mostBytes;
  private long largest;
  private long kept;
  private long allScenarios;
  private long mostReplicates;
  private long bytes;
  private double draws;

  StudyCost(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  /** Adds a scenario, or throws {@link StudyFailure} if that takes the study past a limit. */
  void add(ScenarioInput input) {
    Study study = input.study();
    long species = input.species().size();
    long strata = input.data().fleet().size();
    long units = 0;
    long rates = 0;
    for (Cell cell : input.design().cells().values()) {
      long caught = Math.min(species, cell.speciesCaught());
      rates += caught;
      units += caught * cell.sourceSize();
    }
    long copies = study.season() == null ? 1 : 3;
    long own =
        copies
            * (species * strata * (study.deaths() == null ? BYTES_PER_RATE : BYTES_PER_DEATH_RATE)
                + units * BYTES_PER_UNIT);
    // A scenario's rates are let go once it is reported, unless scenarios are compared. Its
    // breakdown stays.
    largest = Math.max(largest, own);
    allScenarios += own + rates * input.resampler().replicates() * Double.BYTES;
    kept += study.deaths() == null ? species * strata * BYTES_PER_BREAKDOWN : own;
    bytes = kept + (study.deaths() == null ? largest : 0);
    boolean everyStratumDraws =
        study.rates().model() != null || study.rates().method().isBayesian();
    long values = (everyStratumDraws ? species * strata : rates) * input.resampler().replicates();
    mostReplicates = Math.max(mostReplicates, Math.min(values, ReplicateLimit.MOST_VALUES));
    draws += (double) copies * units * input.resampler().replicates();
    if (bytes > mostBytes) {
      throw new StudyFailure(
          "This study needs about "
              + megabytes(bytes)
              + " for "
              + Numbers.rounded((double) species)
              + " species in "
              + Numbers.rounded((double) strata)
              + " strata and years, and the estimator has "
              + megabytes(mostBytes)
              + " for one study. Narrow it with years or groups, use fewer strata or scenarios, or give the estimator a larger heap.");
    }
    if (draws > MOST_DRAWS) {
      throw new StudyFailure(
          "This study would redraw "
              + Numbers.rounded(draws / 1e9)
              + " billion sampling units, and the limit is "
              + Numbers.rounded(MOST_DRAWS / 1e9)
              + " billion. Remove uncertainty.method and uncertainty.interval, or ask for fewer replicates.");
    }
    if (values > ReplicateLimit.MOST_VALUES) {
      ReplicateLimit.checkAhead(input);
    }
  }

  /** All that the computation holds at once: its rates, their replicates and its data. */
  long bytesWith(List<FrameData> frames) {
    long data =
        frames.stream()
            .flatMap(frame -> frame.trips().stream())
            .flatMap(trip -> trip.observations().stream())
            .mapToLong(seen -> BYTES_PER_OBSERVATION + BYTES_PER_TAKE * seen.takes().size())
            .sum();
    return bytes + mostReplicates * Double.BYTES + data;
  }

  /**
   * Whether every scenario's rates may be kept for the next computation, which is a third of the
   * service's heap. More than this keeps the collector busy, and its pauses stop every fishery.
   */
  boolean allowsKeeping() {
    return allScenarios <= mostBytes / 9 * 5;
  }

  /** Whether the study needs the room that another large study's kept rates would take. */
  boolean isLarge() {
    return allScenarios > mostBytes / 4;
  }

  private static String megabytes(long count) {
    return Numbers.rounded(Math.ceil(count / 1e6)) + " MB";
  }
}
