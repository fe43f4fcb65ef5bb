package org.codend.estimator.jobs;

import java.util.List;
import java.util.stream.Stream;
import org.codend.model.events.AlertChange;
import org.codend.model.events.Position;
import org.codend.model.events.StudyKey;
import org.codend.model.events.Topic;
import org.codend.model.results.Alert;
import org.codend.service.messaging.Outgoing;

/** Announces the alerts that a result raises or clears, and none that merely goes on. */
final class AlertEvents {
  private AlertEvents() {}

  static List<Outgoing> between(
      List<Alert> before, List<Alert> after, StudyKey key, long dataVersion, long run) {
    Stream<AlertChange> cleared =
        missingFrom(after, before)
            .map(alert -> new AlertChange(key.fishery(), key.study(), dataVersion, false, alert));
    Stream<AlertChange> raised =
        missingFrom(before, after)
            .map(alert -> new AlertChange(key.fishery(), key.study(), dataVersion, true, alert));
    return Stream.concat(cleared, raised)
        .map(change -> Outgoing.of(Topic.ALERTS, key.toString(), Position.whole(run), change))
        .toList();
  }

  private static Stream<Alert> missingFrom(List<Alert> others, List<Alert> alerts) {
    return alerts.stream()
        .filter(alert -> others.stream().noneMatch(other -> other.id().equals(alert.id())));
  }
}
