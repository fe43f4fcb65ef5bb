package org.codend.report.intake;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.codend.model.events.StudyKey;
import org.codend.model.events.Topic;
import org.codend.model.patches.ResultPatch;
import org.codend.report.rendering.Reports;
import org.codend.report.storage.Purges;
import org.codend.report.storage.ResultWriter;
import org.codend.service.messaging.Event;
import org.codend.service.messaging.EventHandler;
import org.hibernate.reactive.mutiny.Mutiny;

@ApplicationScoped
class PatchHandler implements EventHandler<ResultPatch> {
  private final ResultWriter writer;
  private final Reports reports;

  PatchHandler(ResultWriter writer, Reports reports) {
    this.writer = writer;
    this.reports = reports;
  }

  @Override
  public Topic<ResultPatch> topic() {
    return Topic.PATCHES;
  }

  @Override
  public Uni<Void> apply(Mutiny.StatelessSession session, Event<ResultPatch> event) {
    return Purges.covers(session, StudyKey.parse(event.key()).fishery(), event.position().run())
        .chain(purged -> purged ? Uni.createFrom().voidItem() : writer.addPatch(session, event));
  }

  @Override
  public void committed(Event<ResultPatch> event) {
    reports.regenerate(StudyKey.parse(event.key()));
  }
}
