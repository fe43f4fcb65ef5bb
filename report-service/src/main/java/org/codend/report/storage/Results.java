package org.codend.report.storage;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.codend.model.Json;
import org.codend.model.events.StudyKey;
import org.codend.model.patches.ResultPatch;
import org.codend.model.results.StudyResult;
import org.codend.report.editions.Editions;
import org.codend.report.editions.StudyChange;
import org.codend.report.editions.StudySummary;
import org.codend.service.errors.Rejection;
import org.codend.service.storage.Packing;
import org.codend.service.work.Background;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/**
 * The stored results. A row's result never changes, so each study's newest is also held in memory.
 */
@ApplicationScoped
public class Results {
  /** A result takes about fifteen times its packed size in memory. */
  private static final long MOST_PACKED_BYTES_HELD = Runtime.getRuntime().maxMemory() / 80;

  private static final String HEAD =
      "select new org.codend.report.storage.ResultHead("
          + "r.id, r.study, r.dataVersion, r.studyRevision, r.submittedAt, r.failed)"
          + " from ResultRow r where r.fishery = :fishery ";

  private record Held(StoredResult stored, Editions editions) {}

  /** A row's body, which is a patch if it has a base. */
  record Body(@Nullable Long base, byte[] packed) {}

  private final Mutiny.SessionFactory sessions;
  private final Cache<StudyKey, Held> held =
      Caffeine.newBuilder()
          .maximumWeight(MOST_PACKED_BYTES_HELD)
          .<StudyKey, Held>weigher((study, result) -> result.stored().packedBytes())
          .expireAfterAccess(Duration.ofMinutes(10))
          .build();

  /** Readers who ask for the same stored result at once share one copy of it. */
  private final Cache<Long, StudyResult> inUse = Caffeine.newBuilder().weakValues().build();

  private final Cache<Long, Editions> editionsInUse = Caffeine.newBuilder().weakValues().build();

  Results(Mutiny.SessionFactory sessions) {
    this.sessions = sessions;
  }

  /** The current result of each study that the fishery has ever had. */
  public Uni<List<ResultHead>> current(String fishery) {
    String newest = "select max(n.id) from ResultRow n where n.fishery = :fishery group by n.study";
    return sessions.withStatelessSession(session ->
        session
            .createSelectionQuery(HEAD + "and r.id in (" + newest + ")", ResultHead.class)
            .setParameter("fishery", fishery)
            .getResultList());
  }

  /** Every result of a study that is still kept, newest first. */
  public Uni<List<ResultHead>> kept(StudyKey key) {
    return sessions.withStatelessSession(session ->
        session
            .createSelectionQuery(
                HEAD + "and r.study = :study order by r.id desc", ResultHead.class)
            .setParameter("fishery", key.fishery())
            .setParameter("study", key.study())
            .getResultList());
  }

  public Uni<Editions> editions(StudyKey study, ResultHead head) {
    Held known = held.getIfPresent(study);
    if (known != null && known.stored().id() == head.id()) {
      return Uni.createFrom().item(known.editions());
    }
    return read(this::body, study, head.id())
        .chain(stored ->
            Background.compute(() ->
                hold(
                    study,
                    stored,
                    editionsInUse.get(stored.id(), _ -> new Editions(stored.result())))));
  }

  /** The whole result, packed, even if it is stored as a patch. */
  public Uni<byte[]> body(StudyKey study, ResultHead head) {
    return body(head.id())
        .chain(body ->
            body.base() == null
                ? Uni.createFrom().item(body.packed())
                : unpack(this::body, study, head.id(), body)
                    .chain(stored ->
                        Background.compute(() -> Packing.pack(Json.bytes(stored.result())))));
  }

  /** A {@link StudySummary} as JSON, ready to be sent. */
  public Uni<String> summary(ResultHead head) {
    return sessions.withStatelessSession(
        session -> columns(session, "r.summary", String.class, head.id()));
  }

  /** What the results at or after a data version changed. */
  public Uni<List<StudyChange>> changesSince(String fishery, long version) {
    return sessions
        .withStatelessSession(session ->
            session
                .createSelectionQuery(
                    "select r.change from ResultRow r where r.fishery = :fishery"
                        + " and r.dataVersion >= :version order by r.study, r.dataVersion",
                    String.class)
                .setParameter("fishery", fishery)
                .setParameter("version", version)
                .getResultList())
        .map(rows -> rows.stream().map(row -> Json.read(row, StudyChange.class)).toList());
  }

  /** For the rare request that a rebuild overtakes. */
  public static Rejection replaced() {
    return new Rejection(503, "This result has just been replaced. Ask again.");
  }

  /** Within a transaction. */
  Uni<StoredResult> read(Mutiny.StatelessSession session, StudyKey study, long id) {
    return read(wanted -> body(session, wanted), study, id);
  }

  /** From memory if it is there, and else from its body and those that it is a patch of. */
  private Uni<StoredResult> read(LongFunction<Uni<Body>> bodies, StudyKey study, long id) {
    return Optional.ofNullable(held.getIfPresent(study))
        .flatMap(known -> known.stored().find(id))
        .map(stored -> Uni.createFrom().item(stored))
        .orElseGet(() -> bodies.apply(id).chain(body -> unpack(bodies, study, id, body)));
  }

  Editions hold(StudyKey study, StoredResult stored, Editions itsEditions) {
    held.asMap()
        .merge(
            study,
            new Held(stored, itsEditions),
            (one, other) -> one.stored().id() > other.stored().id() ? one : other);
    return itsEditions;
  }

  private Uni<StoredResult> unpack(
      LongFunction<Uni<Body>> bodies, StudyKey study, long id, Body body) {
    Long baseId = body.base();
    return (baseId == null
            ? Uni.createFrom().<StoredResult>nullItem()
            : read(bodies, study, baseId))
        .chain(base ->
            Background.compute(() ->
                StoredResult.of(id, inUse.get(id, _ -> decode(body, base)), body.packed(), base)));
  }

  private static StudyResult decode(Body body, @Nullable StoredResult base) {
    byte[] json = Packing.unpack(body.packed());
    return base == null
        ? Json.read(json, StudyResult.class)
        : Json.read(json, ResultPatch.class).applyTo(base.result());
  }

  /** In a session of its own, so that no connection is held while the body is decoded. */
  private Uni<Body> body(long id) {
    return sessions.withStatelessSession(session -> body(session, id));
  }

  private static Uni<Body> body(Mutiny.StatelessSession session, long id) {
    return columns(session, "r.base, r.body", Body.class, id);
  }

  private static <T> Uni<T> columns(
      Mutiny.StatelessSession session, String names, Class<T> type, long id) {
    return session
        .createSelectionQuery("select " + names + " from ResultRow r where r.id = :id", type)
        .setParameter("id", id)
        .getSingleResultOrNull()
        .onItem()
        .ifNull()
        .failWith(Results::replaced);
  }
}
