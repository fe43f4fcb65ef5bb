package org.codend.report.archive;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import org.codend.model.events.StudyKey;
import org.codend.model.results.Provenance;
import org.codend.report.disclosure.Edition;
import org.codend.report.documents.content.Imprint;
import org.codend.report.editions.Audience;
import org.codend.report.editions.Editions;
import org.codend.report.rendering.Format;
import org.codend.report.rendering.Reports;
import org.codend.report.replies.Reader;
import org.codend.report.replies.Replies;
import org.codend.report.storage.Notices;
import org.codend.report.storage.ResultBodies;
import org.codend.report.storage.Results;
import org.codend.service.errors.Rejection;
import org.codend.service.work.Background;
import org.jspecify.annotations.Nullable;

/**
 * Reads and publishes past versions. If the fishery has since raised its minimum of vessels,
 * viewers get the version under the new minimum, even where it was published under the old.
 */
@ApplicationScoped
public class Archive {
  private final Publications publications;
  private final Results results;
  private final Notices notices;
  private final Reports reports;
  private final VisibleResults visible;

  Archive(
      Publications publications,
      Results results,
      Notices notices,
      Reports reports,
      VisibleResults visible) {
    this.visible = visible;
    this.publications = publications;
    this.results = results;
    this.notices = notices;
    this.reports = reports;
  }

  /** A version, and whether documents frozen with it may still be shown to this reader. */
  private record Found(Editions editions, boolean asStored) {}

  Uni<Editions> editions(Reader reader, long version) {
    return find(reader, version)
        .chain(found ->
            publications
                .at(reader.study(), version)
                .chain(published ->
                    Background.compute(() ->
                        published.map(one -> one.shown(found.editions)).orElse(found.editions))));
  }

  /** A marked publication's file is unchanged, so the reply's headers tell of the mark. */
  public Uni<Response> report(Reader reader, long version, Format format) {
    return publications
        .at(reader.study(), version)
        .chain(published ->
            document(reader, version, published.map(Publication::imprint).orElse(null), format)
                .map(bytes ->
                    Replies.report(
                        reader.study(),
                        version,
                        format,
                        bytes,
                        published
                            .map(Publication::mark)
                            .map(mark -> mark.kind().key())
                            .orElse(null))));
  }

  private Uni<byte[]> document(
      Reader reader, long version, @Nullable Imprint imprint, Format format) {
    String address = DocumentRow.address(reader.study(), version, reader.audience(), format);
    return find(reader, version)
        .chain(found -> {
          Edition edition = Replies.requireSuccess(found.editions.of(reader.audience()));
          return publications
              .document(address)
              .chain(frozen ->
                  frozen.isPresent() && found.asStored
                      ? Uni.createFrom().item(frozen.get())
                      : reports.once(edition, imprint, format));
        });
  }

  Uni<Publication> mark(StudyKey key, long version, Mark mark) {
    return publications
        .of(key)
        .map(published -> Marks.admit(published, version, mark).marked(mark))
        .call(() -> publications.add(new MarkRow(key, version, mark)));
  }

  /** Freezes a version with every document of both audiences, or not at all. */
  Uni<Publication> publish(Reader publisher, long version, String note) {
    StudyKey key = publisher.study();
    return publications
        .body(key, version)
        .chain(published ->
            published.isPresent()
                ? Uni.createFrom().failure(Publications.alreadyPublished(version))
                : keptBody(key, version))
        .chain(body ->
            Background.compute(() -> ResultBodies.unpack(body))
                .chain(editions -> freeze(publisher, editions, body, note)));
  }

  private Uni<Publication> freeze(Reader publisher, Editions editions, byte[] body, String note) {
    Provenance origin = Replies.requireSuccess(editions.of(Audience.STAFF)).provenance();
    Publication publication =
        new Publication(
            origin.dataVersion(),
            origin.studyRevision(),
            origin.submittedAt(),
            publisher.name(),
            Instant.now(),
            note,
            null);
    PublicationRow row = new PublicationRow(publisher.study(), publication, body);
    return Multi.createFrom()
        .items(Audience.values())
        .onItem()
        .transformToMultiAndConcatenate(audience ->
            documents(publisher.study(), editions.of(audience), audience, publication.imprint()))
        .collect()
        .asList()
        .chain(documents -> publications.add(row, documents))
        .replaceWith(publication);
  }

  private Multi<DocumentRow> documents(
      StudyKey key, Edition edition, Audience audience, Imprint imprint) {
    long version = edition.provenance().dataVersion();
    return Multi.createFrom()
        .items(Format.values())
        .onItem()
        .transformToUniAndConcatenate(format ->
            reports
                .once(edition, imprint, format)
                .map(bytes ->
                    new DocumentRow(DocumentRow.address(key, version, audience, format), bytes)));
  }

  private Uni<Found> find(Reader reader, long version) {
    return publications
        .body(reader.study(), version)
        .chain(
            body -> body.isPresent() ? unpack(reader, body.get()) : unpublished(reader, version));
  }

  private Uni<Found> unpublished(Reader reader, long version) {
    return visible
        .publishedOnly(reader.study().fishery(), reader.audience())
        .chain(settings ->
            settings.isPresent()
                ? Uni.createFrom().<byte[]>failure(VisibleResults.unpublished(reader.study()))
                : keptBody(reader.study(), version))
        .chain(body -> unpack(reader, body))
        .invoke(found -> {
          if (!VisibleResults.shows(found.editions, reader.audience())) {
            throw VisibleResults.unpublished(reader.study());
          }
        });
  }

  private Uni<Found> unpack(Reader reader, byte[] body) {
    return minimumVessels(reader)
        .chain(minimum -> Background.compute(() -> under(minimum, ResultBodies.unpack(body))));
  }

  private static Found under(int minimum, Editions stored) {
    return stored.meets(minimum)
        ? new Found(stored, true)
        : new Found(stored.under(minimum), false);
  }

  private Uni<Integer> minimumVessels(Reader reader) {
    if (reader.audience() == Audience.STAFF) {
      return Uni.createFrom().item(0);
    }
    return notices
        .latest(reader.study().fishery(), 1)
        .map(newest ->
            newest.isEmpty() ? 0 : newest.getFirst().submission().fishery().minimumVessels());
  }

  private Uni<byte[]> keptBody(StudyKey key, long version) {
    return results
        .kept(key)
        .map(heads ->
            heads.stream()
                .filter(head -> head.dataVersion() == version)
                .findFirst()
                .orElseThrow(() ->
                    Rejection.notFound(
                        "No result of "
                            + key
                            + " is kept at data version "
                            + version
                            + ": it was pruned, or counted together with a later one. Choose from the study's versions.")))
        .chain(head -> results.body(key, head));
  }
}
