package org.codend.estimator.jobs;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.enterprise.context.ApplicationScoped;
import org.codend.estimator.engine.Engine;
import org.codend.estimator.storage.Snapshot;
import org.codend.estimator.storage.StudyRow;
import org.codend.model.fishery.Refusal;
import org.codend.model.fishery.Submission;
import org.codend.model.results.StudyResult;
import org.codend.statistics.uncertainty.ReplicateCache;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Runs the engine on a snapshot. Whatever goes wrong becomes that study's failure, and no other's.
 */
@ApplicationScoped
class Computation {
  private static final Logger LOG = Logger.getLogger(Computation.class);

  private final Engine engine;
  private final Timer timer;

  Computation(
      @ConfigProperty(name = "quarkus.application.version") String version, MeterRegistry metrics) {
    this.engine = new Engine(version, new ReplicateCache(Runtime.getRuntime().maxMemory() / 8));
    this.timer =
        Timer.builder("codend.estimate")
            .description("Time to compute one study's result")
            .register(metrics);
  }

  StudyResult resultOf(Snapshot snapshot) {
    StudyRow study = snapshot.study();
    Timer.Sample started = Timer.start();
    try {
      return study
          .failure()
          .map(reason -> failed(study, reason))
          .orElseGet(() -> engine.estimate(study.submission(), study.revision(), snapshot.data()));
    } catch (Refusal unreadable) {
      return failed(study, "The study file cannot be read: " + unreadable.getMessage());
    } catch (OutOfMemoryError exhausted) {
      LOG.errorf("%s ran out of memory", study.key());
      return failed(
          study,
          "The estimator ran out of memory. Ask for fewer replicates or scenarios, or give the service a larger heap.");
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
