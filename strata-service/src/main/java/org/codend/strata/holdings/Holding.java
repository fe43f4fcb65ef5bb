package org.codend.strata.holdings;

import org.codend.model.Json;

/** One thing that a fishery holds, as JSON; with no JSON, the mark of its removal. */
public record Holding(Kind kind, String name, int batch, byte[] json) {

  public static Holding of(Kind kind, String name, Object value) {
    return new Holding(kind, name, 0, Json.bytes(value));
  }

  public static Holding removal(Kind kind, String name) {
    return new Holding(kind, name, 0, new byte[0]);
  }

  public boolean removed() {
    return json.length == 0;
  }

  public <T> T read(Class<T> type) {
    return Json.read(json, type);
  }
}
