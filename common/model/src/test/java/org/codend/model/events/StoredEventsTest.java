package org.codend.model.events;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.codend.model.Json;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Events wait in topics and tables across upgrades, so the samples of a schema version are never
 * edited.
 */
class StoredEventsTest {
  private static final Path ROOT = Path.of(System.getProperty("codend.root"));

  static List<Topic<?>> topics() {
    return List.of(
        Topic.SUBMISSIONS,
        Topic.RECEIPTS,
        Topic.STRATIFIED,
        Topic.ESTIMATES,
        Topic.PATCHES,
        Topic.ALERTS,
        Topic.REBUILDS);
  }

  @ParameterizedTest
  @MethodSource("topics")
  void theSampleOfVersionOneIsReadWithNothingLost(Topic<?> topic) throws IOException {
    String sample = "common/model/src/test/resources/events/1/" + topic.name() + ".json";
    byte[] stored = Files.readAllBytes(ROOT.resolve(sample));
    ObjectMapper plain = new ObjectMapper();
    assertKept(
        "", plain.readTree(stored), plain.readTree(Json.bytes(Json.read(stored, topic.type()))));
    assertThat(Files.readString(ROOT.resolve("docs/asyncapi.yaml")))
        .contains("address: " + topic.name(), topic.type().getSimpleName() + ":", sample);
  }

  private static void assertKept(String pointer, JsonNode stored, JsonNode again) {
    if (stored.isObject()) {
      stored
          .properties()
          .forEach(entry ->
              assertKept(
                  pointer + "/" + entry.getKey(), entry.getValue(), again.path(entry.getKey())));
    } else if (stored.isArray()) {
      IntStream.range(0, stored.size())
          .forEach(i -> assertKept(pointer + "/" + i, stored.get(i), again.path(i)));
    } else {
      assertThat(again.toString()).as(pointer).isEqualTo(stored.toString());
    }
  }
}
