package org.codend.report.intake;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.codend.model.events.StudyKey;
import org.codend.model.events.Topic;
import org.codend.model.results.StudyResult;
import org.codend.report.rendering.Reports;
import org.codend.report.storage.Purges;
import org.codend.report.storage.ResultWriter;
import org.codend.service.messaging.Event;
import org.codend.service.messaging.EventHandler;
import org.hibernate.reactive.mutiny.Mutiny;

@ApplicationScoped
class ResultHandler implements EventHandler<StudyResult> {
  private final ResultWriter writer;
  private final Reports reports;

  ResultHandler(ResultWriter writer, Reports reports) {
    this.writer = writer;
    this.reports = reports;
  }

  @Override
  public Topic<StudyResult> topic() {
    return Topic.ESTIMATES;
  }

  @Override
  public Uni<Void> apply(Mutiny.StatelessSession session, Event<StudyResult> event) {
    return Purges.covers(session, event.body().fishery().id(), event.position().run())
        .chain(purged -> purged ? Uni.createFrom().voidItem() : writer.addWhole(session, event));
  }

  @Override
  public void committed(Event<StudyResult> event) {
    reports.regenerate(StudyKey.parse(event.key()));
  }
}
