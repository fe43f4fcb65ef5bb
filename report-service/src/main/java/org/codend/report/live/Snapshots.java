package org.codend.report.live;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.codend.model.Json;
import org.codend.model.events.SubmissionNotice;
import org.codend.model.fishery.Fishery;
import org.codend.model.fishery.Submission;
import org.codend.report.editions.StudySummary;
import org.codend.report.live.FisheryStatus.StudyStatus;
import org.codend.report.store.Notices;
import org.codend.report.store.ResultHead;
import org.codend.report.store.Results;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Takes a snapshot of a fishery, reading only the summaries that the last one lacked. */
@ApplicationScoped
class Snapshots {
  private final Standings standings;
  private final Results results;
  private final Notices notices;
  private final Duration staleAfter;

  Snapshots(
      Standings standings,
      Results results,
      Notices notices,
      @ConfigProperty(name = "codend.stale-after") Duration staleAfter) {
    this.standings = standings;
    this.results = results;
    this.notices = notices;
    this.staleAfter = staleAfter;
  }

  /** Empty for a fishery of which nothing is stored. */
  Uni<Optional<Snapshot>> take(String fishery, @Nullable Snapshot last) {
    return standings
        .of(fishery)
        .chain(
            standing ->
                summaries(standing, last)
                    .chain(
                        summaries ->
                            statuses(fishery, standing)
                                .map(statuses -> assemble(standing, summaries, statuses))));
  }

  private static Optional<Snapshot> assemble(
      Standing standing, SortedMap<Long, String> summaries, List<StudyStatus> studies) {
    SubmissionNotice notice = standing.notice();
    FisheryStatus status;
    if (notice != null) {
      Submission newest = notice.submission();
      status =
          new FisheryStatus(newest.fishery(), standing.version(), newest.submittedAt(), studies);
    } else if (!summaries.isEmpty()) {
      StudySummary newest =
          Json.read(Objects.requireNonNull(summaries.get(summaries.lastKey())), StudySummary.class);
      Fishery untitled = new Fishery(newest.fishery(), newest.fishery(), newest.synthetic(), 0);
      status =
          new FisheryStatus(
              untitled, standing.version(), newest.provenance().submittedAt(), studies);
    } else {
      return Optional.empty();
    }
    return Optional.of(new Snapshot(standing, status, Json.text(status), summaries));
  }

  private Uni<SortedMap<Long, String>> summaries(Standing standing, @Nullable Snapshot last) {
    SortedMap<Long, String> summaries = new TreeMap<>();
    return Multi.createFrom()
        .items(standing.studies().stream().flatMap(study -> standing.result(study).stream()))
        .onItem()
        .transformToUniAndConcatenate(
            head -> {
              String known = last == null ? null : last.summaries().get(head.id());
              Uni<String> json =
                  known == null ? results.summary(head) : Uni.createFrom().item(known);
              return json.invoke(text -> summaries.put(head.id(), text));
            })
        .collect()
        .last()
        .replaceWith(summaries);
  }

  private Uni<List<StudyStatus>> statuses(String fishery, Standing standing) {
    return Multi.createFrom()
        .iterable(standing.studies())
        .onItem()
        .transformToUniAndConcatenate(study -> status(fishery, standing, study))
        .collect()
        .asList();
  }

  private Uni<StudyStatus> status(String fishery, Standing standing, String study) {
    Optional<ResultHead> head = standing.result(study);
    if (head.isPresent() && head.get().dataVersion() >= standing.noticed()) {
      return Uni.createFrom().item(StudyStatus.upToDate(head.get()));
    }
    Long version = head.map(ResultHead::dataVersion).orElse(null);
    return notices
        .firstAfter(fishery, version == null ? standing.noticed() - 1 : version)
        .map(
            lacking -> {
              Instant now = Instant.now();
              Instant since = lacking.map(notice -> notice.submission().submittedAt()).orElse(now);
              return StudyStatus.behind(study, version, since, now.minus(staleAfter));
            });
  }
}
