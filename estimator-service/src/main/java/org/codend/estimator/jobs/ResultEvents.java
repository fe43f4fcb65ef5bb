package org.codend.estimator.jobs;

import io.quarkus.runtime.configuration.MemorySize;
import jakarta.enterprise.context.ApplicationScoped;
import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.codend.estimator.storage.StudyRow;
import org.codend.model.events.Position;
import org.codend.model.events.StudyKey;
import org.codend.model.events.Topic;
import org.codend.model.patches.ResultPatch;
import org.codend.model.patches.ResultPatcher;
import org.codend.model.results.StudyResult;
import org.codend.service.messaging.Outgoing;
import org.codend.service.recovery.KnownTopics;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Encodes results: whole, or as a patch of the last large one that this replica sent whole. That
 * one is remembered while there is room. Encoding blocks, so it belongs on a worker thread.
 */
@ApplicationScoped
class ResultEvents {
  /** A patch is worth sending if the whole result is at least this many times its size. */
  private static final int LEAST_SAVING = 3;

  /** A study's last event: the patcher's base, or else a patch of it. */
  record Sent(
      long run,
      long resetRun,
      ResultPatcher patcher,
      int wholeBytes,
      @Nullable ResultPatch patch) {}

  /** An event, and what to remember once it is in the outbox. */
  record Encoded(Outgoing event, @Nullable Sent sent) {
    boolean isPatch() {
      return sent != null && sent.patch() != null;
    }
  }

  private final Map<StudyKey, SoftReference<Sent>> last = new ConcurrentHashMap<>();
  private final KnownTopics topics;
  private final long patchesFrom;

  ResultEvents(
      KnownTopics topics, @ConfigProperty(name = "codend.patches-from") MemorySize patchesFrom) {
    this.topics = topics;
    this.patchesFrom = patchesFrom.asLongValue();
  }

  /** The result of the run that the study has reached. */
  Encoded encode(StudyRow study, StudyResult result) {
    return lastSent(study)
        .filter(sent -> sent.resetRun() == study.resetRun() && result.failure() == null)
        // Readers replace a result with another of the same version, and would lose the base.
        .filter(sent -> versionOf(sent.patcher().base()) < versionOf(result))
        .flatMap(sent -> patch(study, sent, result))
        .orElseGet(() -> whole(study.key(), study.run(), study.resetRun(), result));
  }

  /** The study's last result, whole, if this replica sent it as a patch and still remembers it. */
  Optional<Encoded> lastWhole(StudyRow study) {
    return lastSent(study)
        .flatMap(sent ->
            Optional.ofNullable(sent.patch())
                .map(patch -> patch.applyTo(sent.patcher().base()))
                .map(result -> whole(study.key(), sent.run(), sent.resetRun(), result)));
  }

  void remember(StudyKey study, Encoded encoded) {
    Sent sent = encoded.sent();
    if (sent == null) {
      last.remove(study);
    } else {
      last.put(study, new SoftReference<>(sent));
    }
  }

  /** Empty too if another replica has sent a result since. */
  private Optional<Sent> lastSent(StudyRow study) {
    return Optional.ofNullable(last.get(study.key()))
        .map(SoftReference::get)
        .filter(sent -> sent.run() == study.computedRun());
  }

  private static long versionOf(StudyResult result) {
    return result.provenance().dataVersion();
  }

  private static Optional<Encoded> patch(StudyRow study, Sent before, StudyResult result) {
    ResultPatch patch = before.patcher().patchTo(result);
    Outgoing event =
        Outgoing.of(Topic.PATCHES, study.key().toString(), Position.whole(study.run()), patch);
    Sent sent =
        new Sent(study.run(), study.resetRun(), before.patcher(), before.wholeBytes(), patch);
    return event.json().length <= before.wholeBytes() / LEAST_SAVING
        ? Optional.of(new Encoded(event, sent))
        : Optional.empty();
  }

  private Encoded whole(StudyKey study, long run, long resetRun, StudyResult result) {
    Outgoing event = Outgoing.of(Topic.ESTIMATES, study.toString(), Position.whole(run), result);
    int bytes = event.json().length;
    return new Encoded(
        event,
        result.failure() == null && bytes >= patchesFrom && topics.has(Topic.PATCHES)
            ? new Sent(run, resetRun, new ResultPatcher(run, result), bytes, null)
            : null);
  }
}
