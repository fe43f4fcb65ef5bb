package org.codend.report.storage;

import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.hibernate.reactive.mutiny.Mutiny;

/**
 * Keeps each study's newest results, the last of each recent day, and any that a kept result is a
 * patch of. A publication holds its own copy, so it is never pruned.
 */
@ApplicationScoped
public class Pruning {
  public static final int NEWEST_KEPT = 50;

  private static final String PRUNE =
      """
      delete from result where id in (
        select id from (
          select id, submitted_at,
            row_number() over (partition by fishery, study order by id desc) as age,
            row_number() over (
              partition by fishery, study, cast(submitted_at at time zone 'UTC' as date)
              order by id desc) as age_in_day
          from result) ranked
        where age > :newest and (age_in_day > 1 or submitted_at < :oldest))
        and not exists (select 1 from result patch where patch.base = result.id)
      """;

  private final Mutiny.SessionFactory sessions;
  private final int days;

  Pruning(Mutiny.SessionFactory sessions, @ConfigProperty(name = "codend.keep-days") int days) {
    this.sessions = sessions;
    this.days = days;
  }

  public int days() {
    return days;
  }

  @Scheduled(every = "1m", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  Uni<Void> prune() {
    return sessions
        .withStatelessTransaction(session ->
            session
                .createNativeQuery(PRUNE)
                .setParameter("newest", NEWEST_KEPT)
                .setParameter("oldest", Instant.now().minus(Duration.ofDays(days)))
                .executeUpdate())
        .replaceWithVoid();
  }
}
