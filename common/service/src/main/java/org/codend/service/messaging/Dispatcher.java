package org.codend.service.messaging;

import io.quarkus.arc.All;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.codend.model.Json;
import org.codend.model.events.Position;
import org.codend.service.work.Background;
import org.codend.service.work.KeyedWorker;
import org.codend.service.work.Outages;
import org.codend.service.work.Traces;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Gives stored events to their handlers: in order within a stream, and streams side by side. */
@ApplicationScoped
class Dispatcher {
  private static final Logger LOG = Logger.getLogger(Dispatcher.class);

  /** Failures of one event, outages aside, before it becomes a dead letter. */
  private static final int TRIES = 4;

  /** Well under the pool's size, so that a backlog leaves connections for requests and jobs. */
  private static final int STREAMS_AT_ONCE = 6;

  /** Streams that have failed have places of their own, so that work that hangs stops no other. */
  private static final int RETRIES_AT_ONCE = 2;

  private static final int LONGEST_REASON = 1000;

  private final Map<String, EventHandler<?>> handlers = new HashMap<>();
  private final Map<EventStream, Integer> failures = new ConcurrentHashMap<>();
  private final Mutiny.SessionFactory sessions;
  private final Background background;
  private final Outbox outbox;
  private final Traces traces;
  private final KeyedWorker<EventStream> worker;

  Dispatcher(
      @All List<EventHandler<?>> handlers,
      Mutiny.SessionFactory sessions,
      Background background,
      Outbox outbox,
      Traces traces) {
    handlers.forEach(handler -> this.handlers.put(handler.topic().name(), handler));
    this.sessions = sessions;
    this.background = background;
    this.outbox = outbox;
    this.traces = traces;
    KeyedWorker<EventStream> retries =
        new KeyedWorker<>(background, RETRIES_AT_ONCE, this::applyNext);
    this.worker =
        new KeyedWorker<>(
            background,
            STREAMS_AT_ONCE,
            stream ->
                failures.containsKey(stream)
                    ? Uni.createFrom().voidItem().invoke(() -> retries.wake(stream))
                    : applyNext(stream));
  }

  Set<String> topics() {
    return Set.copyOf(handlers.keySet());
  }

  void wake(EventStream stream) {
    worker.wake(stream);
  }

  /** Finds events that a crash, an outage or another replica left waiting. */
  @Scheduled(
      every = "3s",
      concurrentExecution = Scheduled.ConcurrentExecution.SKIP,
      skipExecutionIf = Scheduled.ApplicationNotRunning.class)
  Uni<Void> sweep() {
    if (handlers.isEmpty()) {
      return Uni.createFrom().voidItem();
    }
    return sessions
        .withStatelessSession(session ->
            session
                .createSelectionQuery(
                    "select distinct record.topic, record.key from InboxRow where failure is null",
                    EventStream.class)
                .getResultList())
        .invoke(streams -> streams.forEach(this::wake))
        .onFailure(Outages::isOutage)
        .recoverWithNull()
        .replaceWithVoid();
  }

  private Uni<Void> applyNext(EventStream stream) {
    return applyNext(stream, Objects.requireNonNull(handlers.get(stream.topic()), stream.topic()));
  }

  private <T> Uni<Void> applyNext(EventStream stream, EventHandler<T> handler) {
    Attempt<T> attempt = new Attempt<>();
    return outbox
        .transaction(session -> {
          InboxQueue queue = new InboxQueue(session, stream);
          return queue
              .lock()
              .chain(queue::next)
              .chain(fragments ->
                  fragments.isEmpty()
                      ? queue.dropPassed()
                      : apply(session, handler, fragments, attempt)
                          .chain(() -> queue.advancePast(fragments.getFirst().position())));
        })
        .onFailure(EarlyEvent.class)
        .recoverWithItem(() -> {
          attempt.event = null;
          return false;
        })
        .onFailure()
        .call(failure -> countFailure(stream, attempt, failure))
        .invoke(more -> {
          if (attempt.event != null) {
            failures.remove(stream);
            if (more) {
              wake(stream);
            }
            handler.committed(attempt.event);
          }
        })
        .replaceWithVoid();
  }

  private <T> Uni<Void> apply(
      Mutiny.StatelessSession session,
      EventHandler<T> handler,
      List<Fragment> fragments,
      Attempt<T> attempt) {
    Fragment first = fragments.getFirst();
    attempt.position = first.position();
    return Background.compute(
            () -> {
              byte[] json = Fragment.join(fragments);
              return new Event<>(
                  first.key(), first.position(), Json.read(json, handler.topic().type()), json);
            })
        .chain(event -> {
          attempt.event = event;
          return traces.resume(
              first.trace(), "apply " + first.topic(), () -> handler.apply(session, event));
        });
  }

  private Uni<?> countFailure(EventStream stream, Attempt<?> attempt, Throwable failure) {
    Position position = attempt.position;
    boolean undecodable = attempt.event == null && failure instanceof UncheckedIOException;
    if (position == null
        || Outages.isOutage(failure)
        || (!undecodable && failures.merge(stream, 1, Integer::sum) < TRIES)) {
      return Uni.createFrom().voidItem();
    }
    failures.remove(stream);
    LOG.errorf(
        "Run %d part %d of %s is now a dead letter", position.run(), position.part(), stream);
    String reason =
        ((undecodable ? "cannot be decoded: " : "cannot be applied: ") + failure.getMessage())
            .replace('\0', ' ');
    return background.detached(() ->
        sessions.withStatelessTransaction(session ->
            new InboxQueue(session, stream)
                .markDead(
                    position, reason.substring(0, Math.min(reason.length(), LONGEST_REASON)))));
  }

  /** How far one transaction got, for what must follow its commit or its failure. */
  private static final class Attempt<T> {
    @Nullable Position position;
    @Nullable Event<T> event;
  }
}
