package org.codend.estimator.jobs;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.enterprise.context.ApplicationScoped;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.LongConsumer;
import org.codend.estimator.engine.Engine;
import org.codend.estimator.storage.Snapshot;
import org.codend.estimator.storage.StudyRow;
import org.codend.model.fishery.Refusal;
import org.codend.model.fishery.Submission;
import org.codend.model.results.StudyResult;
import org.codend.model.text.Numbers;
import org.codend.statistics.uncertainty.ReplicateCache;
import org.codend.statistics.work.Interruption;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Runs the engine on a snapshot. Whatever goes wrong becomes that study's failure, and no other's.
 */
@ApplicationScoped
class Computation {
  private static final Logger LOG = Logger.getLogger(Computation.class);

  private static final String UNTIL_EDITED =
      " It is not tried again until the study is changed or the fishery is rebuilt.";

  /**
   * A study's result, and whether it is a failure that more data would only repeat at the same
   * cost.
   */
  record Outcome(StudyResult result, boolean givenUp) {}

  private final RunningComputations running;
  private final Duration timeLimit;
  private final Engine engine;
  private final Timer timer;

  Computation(
      @ConfigProperty(name = "quarkus.application.version") String version,
      @ConfigProperty(name = "codend.estimate-time-limit") Duration timeLimit,
      @ConfigProperty(name = "codend.estimates-at-once") int atOnce,
      MeterRegistry metrics) {
    long heap = Runtime.getRuntime().maxMemory();
    this.timeLimit = timeLimit;
    this.running =
        new RunningComputations(
            timeLimit,
            atOnce,
            System::nanoTime,
            ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime);
    this.engine = new Engine(version, new ReplicateCache(heap / 8), heap / 5 * 3);
    this.timer =
        Timer.builder("codend.estimate")
            .description("Time to compute one study's result")
            .register(metrics);
  }

  RunningComputations running() {
    return running;
  }

  /**
   * Empty if the study was edited or deleted meanwhile. Throws {@link HeapBudget.NoRoom} if it was
   * displaced.
   *
   * @param reserve is told the bytes that the study needs, and may throw that too
   */
  Optional<Outcome> outcomeOf(Snapshot snapshot, LongConsumer reserve) {
    StudyRow study = snapshot.study();
    RunningComputations.Run run = running.start(study.key(), study.resetRun());
    try (run) {
      return Optional.of(
          new Outcome(Interruption.under(run, () -> resultOf(snapshot, reserve)), false));
    } catch (CancellationException stopped) {
      return run.stopped().flatMap(this::reasonToGiveUp).map(reason -> givenUp(study, reason));
    } catch (OutOfMemoryError exhausted) {
      if (!run.ranAlone()) {
        // Another study may have filled the heap. The job is tried again, and its attempts counted.
        throw new IllegalStateException(
            study.key() + " ran out of memory beside other studies", exhausted);
      }
      LOG.errorf("%s ran out of memory", study.key());
      return Optional.of(
          givenUp(
              study,
              "The estimator ran out of memory. Narrow the study with years or groups, ask for fewer replicates or scenarios, or give the service a larger heap."));
    }
  }

  Outcome givenUp(StudyRow study, String reason) {
    return new Outcome(failed(study, reason + UNTIL_EDITED), true);
  }

  private Optional<String> reasonToGiveUp(RunningComputations.Stop stop) {
    return switch (stop) {
      case RunningComputations.Stop.Superseded _ -> Optional.empty();
      case RunningComputations.Stop.Displaced _ -> throw new HeapBudget.NoRoom();
      case RunningComputations.Stop.OutOfTime _ ->
          Optional.of(
              "The study did not finish within the limit of "
                  + timeLimit.toSeconds()
                  + " s. Remove uncertainty.method, or ask for fewer replicates, scenarios or candidate models.");
      case RunningComputations.Stop.TooManyRefits(int refits, Duration time) ->
          Optional.of(
              "Refitting one of this study's models "
                  + Numbers.rounded((double) refits)
                  + " times would take about "
                  + Numbers.rounded((double) time.toSeconds())
                  + " s, and the limit for the whole study is "
                  + timeLimit.toSeconds()
                  + " s. Lower uncertainty.replicates, or remove uncertainty.method and uncertainty.interval.");
    };
  }

  private StudyResult resultOf(Snapshot snapshot, LongConsumer reserve) {
    StudyRow study = snapshot.study();
    Timer.Sample started = Timer.start();
    try {
      return study
          .failure()
          .map(reason -> failed(study, reason))
          .orElseGet(() ->
              snapshot.withEarlierWork(earlier ->
                  engine.estimate(
                      study.submission(), study.revision(), snapshot.data(), earlier, reserve)));
    } catch (Refusal unreadable) {
      return failed(study, "The study file cannot be read: " + unreadable.getMessage());
    } catch (CancellationException | HeapBudget.NoRoom stopped) {
      throw stopped;
    } catch (RuntimeException fault) {
      LOG.errorf(fault, "%s failed at run %d", study.key(), study.run());
      return failed(
          study,
          "Codend met a fault of its own ("
              + fault.getClass().getSimpleName()
              + "). The estimator's log has the cause.");
    } finally {
      started.stop(timer);
    }
  }

  private StudyResult failed(StudyRow study, String reason) {
    Submission submission = study.submission();
    String id = study.key().study();
    return StudyResult.failed(
        submission.fishery(), id, id, engine.provenance(submission, study.revision(), 0), reason);
  }
}
