package org.codend.strata.storage;

import org.codend.model.Json;
import org.codend.service.storage.Packing;

/**
 * One thing that a fishery holds, as packed JSON; with no JSON, the mark of its removal.
 *
 * @param size the JSON's length before packing
 */
public record StoredItem(Kind kind, String name, int batch, int size, byte[] packed) {
  public static StoredItem of(Kind kind, String name, Object value) {
    return of(kind, name, 0, value);
  }

  public static StoredItem of(Kind kind, String name, int batch, Object value) {
    return ofJson(kind, name, batch, Json.bytes(value));
  }

  public static StoredItem ofJson(Kind kind, String name, int batch, byte[] json) {
    return new StoredItem(kind, name, batch, json.length, Packing.pack(json));
  }

  public static StoredItem removal(Kind kind, String name) {
    return new StoredItem(kind, name, 0, 0, new byte[0]);
  }

  public boolean removed() {
    return size == 0;
  }

  public <T> T read(Class<T> type) {
    return Json.read(Packing.unpack(packed), type);
  }
}
