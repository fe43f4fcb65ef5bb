package org.codend.strata.runs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.codend.strata.Samples.caught;
import static org.codend.strata.Samples.tow;
import static org.codend.strata.Samples.trip;

import java.time.Instant;
import java.util.List;
import org.codend.model.Json;
import org.codend.model.events.Change;
import org.codend.model.events.SubmissionPart;
import org.codend.model.fishery.Fishery;
import org.codend.model.fishery.Submission;
import org.codend.model.fishery.Trip;
import org.codend.model.fishery.WaitingCatches;
import org.junit.jupiter.api.Test;

class ChangeJsonTest {
  @Test
  void cutsOutTheBytesThatWritingEachTripWouldGive() {
    Trip first =
        trip(
            "Ålesund 漁 🐬",
            "trips=]}\"\\",
            tow("1", "2010-01-01", "changes={[", caught("seal", "count=1")));
    Trip second = trip("b", "");
    Trip third = trip("c", "", tow("1", "2010-01-01", "hours=1"));
    byte[] part =
        Json.bytes(
            new SubmissionPart(
                new Submission(
                    new Fishery("f", "Færøerne", true, 3), 1, "analyst", Instant.EPOCH, ""),
                List.of(
                    new Change.TripsWithdrawn(List.of("gone")),
                    new Change.TripsReplaced(List.of(first, second)),
                    new Change.WaitingReplaced(List.of(new WaitingCatches("b", List.of()))),
                    new Change.TripsReplaced(List.of()),
                    new Change.TripsReplaced(List.of(third)))));

    assertThat(new ChangeJson(part, 1).trips())
        .containsExactly(Json.bytes(first), Json.bytes(second));
    assertThat(new ChangeJson(part, 3).trips()).isEmpty();
    assertThat(new ChangeJson(part, 4).trips()).containsExactly(Json.bytes(third));
  }

  @Test
  void passesOverSpacesAndKeysThatItDoesNotKnow() {
    String part =
        """
        {"trips": [{}], "changes": [{"later": {"trips": [{}]}, "trips": [ {"id": "a"} ,
          { "id": "b" } ], "type": "trips-replaced"}]}
        """;

    assertThat(new ChangeJson(part.getBytes(UTF_8), 0).trips())
        .map(json -> new String(json, UTF_8))
        .containsExactly("{\"id\": \"a\"}", "{ \"id\": \"b\" }");
  }
}
