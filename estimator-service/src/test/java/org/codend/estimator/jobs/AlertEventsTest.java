package org.codend.estimator.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.codend.model.Json;
import org.codend.model.events.AlertChange;
import org.codend.model.events.StudyKey;
import org.codend.model.results.Alert;
import org.codend.service.messaging.Outgoing;
import org.junit.jupiter.api.Test;

class AlertEventsTest {
  private static Alert alert(String id, double estimate) {
    return new Alert(id, "base", "seal", false, estimate, 10, null, "over");
  }

  @Test
  void anAlertThatGoesOnIsNotRaisedAgain() {
    List<Outgoing> events =
        AlertEvents.between(
            List.of(alert("stays", 11), alert("ends", 11)),
            List.of(alert("stays", 12), alert("starts", 12)),
            new StudyKey("f", "s"),
            5,
            5);
    assertThat(events.stream().map(event -> Json.read(event.json(), AlertChange.class)))
        .extracting(change -> change.alert().id(), AlertChange::raised)
        .containsExactly(tuple("ends", false), tuple("starts", true));
  }
}
