package org.codend.ingest.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.codend.model.Json;

/**
 * One thing that is replaced whole. Its body is the JSON that its event carries, so events are made
 * without parsing it again.
 *
 * @param part counts from 0 through a year of effort; other items have one part
 * @param hash of the content of all the parts; empty for a trip, whose body is compared instead
 * @param label the text that a search for a trip looks in, led by its last date; a study's title
 * @param packed the body, deflated unless it is short
 */
public record Item(Kind kind, String name, int part, String hash, String label, byte[] packed) {
  private static final int SHORT_BYTES = 1_000;
  private static final byte ZLIB_MARK = 0x78;

  public static Item of(Kind kind, String name, int part, String hash, String label, byte[] json) {
    return new Item(
        kind, name, part, hash, label, json.length < SHORT_BYTES ? json : deflate(json));
  }

  public byte[] json() {
    if (packed[0] != ZLIB_MARK) {
      return packed;
    }
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public <T> T read(Class<T> type) {
    return Json.read(json(), type);
  }

  private static byte[] deflate(byte[] json) {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    ByteArrayOutputStream packed = new ByteArrayOutputStream(json.length / 4);
    try (OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 13)) {
      out.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }
}
