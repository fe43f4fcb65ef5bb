package org.codend.report.live;

import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import org.codend.report.store.Notices;
import org.codend.report.store.Results;

/** Reads a fishery's standing from the database, which every replica agrees on. */
@ApplicationScoped
public class Standings {
  private final Notices notices;
  private final Results results;

  Standings(Notices notices, Results results) {
    this.notices = notices;
    this.results = results;
  }

  public Uni<Standing> of(String fishery) {
    return notices
        .latest(fishery, 1)
        .chain(
            newest ->
                results
                    .current(fishery)
                    .map(heads -> new Standing(newest.isEmpty() ? null : newest.get(0), heads)));
  }
}
