package org.codend.strata.runs;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One change within the JSON of its part. Trips are stored as they came, since cutting them out
 * takes a fraction of the time of writing them again.
 *
 * @param place among the part's changes, from 0
 */
record ChangeJson(byte[] part, int place) {
  private static final JsonFactory PARSERS = new JsonFactory();

  /** The JSON of each trip that the change replaces, in order. */
  List<byte[]> trips() {
    JsonPointer list = JsonPointer.compile("/changes/" + place + "/trips");
    try (JsonParser in = PARSERS.createParser(part)) {
      JsonToken token;
      do {
        token = in.nextToken();
      } while (token != null
          && !(token == JsonToken.START_ARRAY
              && in.getParsingContext().getParent().pathAsPointer().equals(list)));
      List<byte[]> trips = new ArrayList<>();
      while (in.nextToken() == JsonToken.START_OBJECT) {
        int start = (int) in.currentTokenLocation().getByteOffset();
        in.skipChildren();
        trips.add(Arrays.copyOfRange(part, start, (int) in.currentLocation().getByteOffset()));
      }
      return trips;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
