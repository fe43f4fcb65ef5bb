package org.codend.report.storage;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.codend.model.Json;
import org.codend.model.events.StudyKey;
import org.codend.model.patches.ResultPatch;
import org.codend.model.results.StudyResult;
import org.codend.report.editions.Audience;
import org.codend.report.editions.Editions;
import org.codend.report.editions.StudyChange;
import org.codend.report.editions.StudySummary;
import org.codend.service.messaging.EarlyEvent;
import org.codend.service.messaging.Event;
import org.codend.service.storage.Packing;
import org.codend.service.work.Background;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/**
 * Stores a result with its summary and what it changed. A large one may come twice, as a patch and
 * then whole, and the two topics may overtake one another.
 */
@ApplicationScoped
public class ResultWriter {
  private final Results results;

  ResultWriter(Results results) {
    this.results = results;
  }

  private record Prepared(Editions editions, ResultRow row) {}

  /** A stored result, and the run of the event that brought it. */
  record Arrival(long id, long run) {}

  public Uni<Void> addWhole(Mutiny.StatelessSession session, Event<StudyResult> event) {
    long run = event.position().run();
    return lock(session, event)
        .chain(() -> firstFrom(session, event, run))
        .chain(found -> {
          if (found.isEmpty()) {
            return add(session, event, event.body(), null);
          }
          return found.get().run() == run
              ? complete(session, event, found.get().id())
              : Uni.createFrom().voidItem();
        });
  }

  /** Fails with {@link EarlyEvent} while the patch's base is not there. */
  public Uni<Void> addPatch(Mutiny.StatelessSession session, Event<ResultPatch> event) {
    return lock(session, event)
        .chain(() -> firstFrom(session, event, event.position().run()))
        .chain(newer -> newer.isPresent() ? Uni.createFrom().voidItem() : apply(session, event));
  }

  private Uni<Void> apply(Mutiny.StatelessSession session, Event<ResultPatch> event) {
    ResultPatch patch = event.body();
    return firstFrom(session, event, patch.baseRun())
        .map(found ->
            found.filter(base -> base.run() == patch.baseRun()).orElseThrow(EarlyEvent::new))
        .chain(base -> results.read(session, StudyKey.parse(event.key()), base.id()))
        .chain(base ->
            patch.fits(base.result())
                ? Background.compute(() -> patch.applyTo(base.result()))
                    .chain(result -> add(session, event, result, base))
                : Uni.createFrom().failure(new EarlyEvent()));
  }

  /**
   * A whole result takes the place of its patch, in the same row. Should the two differ, as when a
   * newer estimator has computed it again, it is a new result, and those built on the old one go.
   */
  private Uni<Void> complete(Mutiny.StatelessSession session, Event<StudyResult> event, long id) {
    return results
        .read(session, StudyKey.parse(event.key()), id)
        .chain(stored -> Background.compute(() -> stored.result().equals(event.body())))
        .chain(same ->
            same
                ? Background.compute(() -> Packing.pack(event.json()))
                    .chain(body ->
                        session
                            .createMutationQuery(
                                "update ResultRow set body = :body, base = null where id = :id")
                            .setParameter("body", body)
                            .setParameter("id", id)
                            .executeUpdate())
                    .replaceWithVoid()
                : add(session, event, event.body(), null));
  }

  /** A result replaces any at or past its version, which only a rebuild or a restore leaves. */
  private Uni<Void> add(
      Mutiny.StatelessSession session,
      Event<?> event,
      StudyResult result,
      @Nullable StoredResult base) {
    return session
        .createMutationQuery(
            "delete from ResultRow where fishery = :fishery and study = :study and dataVersion >= :version")
        .setParameter("fishery", result.fishery().id())
        .setParameter("study", result.study())
        .setParameter("version", result.provenance().dataVersion())
        .executeUpdate()
        .chain(() -> lastGoodSummary(session, result))
        .chain(before -> Background.compute(() -> prepare(event, result, base, before)))
        .call(prepared -> session.insert(prepared.row))
        .invoke(prepared ->
            results.hold(
                new StudyKey(prepared.row.fishery, result.study()),
                StoredResult.of(prepared.row.id, result, prepared.row.body, base),
                prepared.editions))
        .replaceWithVoid();
  }

  /** Makes the study's events of the other topic wait until the transaction ends. */
  private static Uni<Integer> lock(Mutiny.StatelessSession session, Event<?> event) {
    return session
        .createNativeQuery(
            "select 1 from pg_advisory_xact_lock(hashtextextended(?1, 2))", Integer.class)
        .setParameter(1, event.key())
        .getSingleResult();
  }

  /** The study's first result of that run or a later one. */
  private static Uni<Optional<Arrival>> firstFrom(
      Mutiny.StatelessSession session, Event<?> event, long run) {
    StudyKey key = StudyKey.parse(event.key());
    return session
        .createSelectionQuery(
            "select r.id, r.run from ResultRow r where r.fishery = :fishery and r.study = :study"
                + " and r.run >= :run order by r.run",
            Arrival.class)
        .setParameter("fishery", key.fishery())
        .setParameter("study", key.study())
        .setParameter("run", run)
        .setMaxResults(1)
        .getResultList()
        .map(found -> found.stream().findFirst());
  }

  private static Uni<Optional<String>> lastGoodSummary(
      Mutiny.StatelessSession session, StudyResult result) {
    return session
        .createSelectionQuery(
            "select r.summary from ResultRow r where r.fishery = :fishery and r.study = :study"
                + " and r.failed = false order by r.id desc",
            String.class)
        .setParameter("fishery", result.fishery().id())
        .setParameter("study", result.study())
        .setMaxResults(1)
        .getResultList()
        .map(found -> found.stream().findFirst());
  }

  private static Prepared prepare(
      Event<?> event, StudyResult result, @Nullable StoredResult base, Optional<String> before) {
    Editions editions = new Editions(result);
    StudySummary summary = StudySummary.of(editions.of(Audience.VIEWERS));
    StudyChange change =
        StudyChange.of(
            before.map(text -> Json.read(text, StudySummary.class)).orElse(null),
            editions.of(Audience.VIEWERS));
    return new Prepared(
        editions,
        new ResultRow(
            summary,
            change,
            event.position().run(),
            base == null ? null : base.id(),
            Packing.pack(event.json())));
  }
}
