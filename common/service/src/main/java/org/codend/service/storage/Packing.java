package org.codend.service.storage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * Deflates JSON before it is stored, which is several times quicker than PostgreSQL's default
 * compression and sends less. Short JSON stays as it is: none starts with zlib's first byte.
 */
public final class Packing {
  private static final int SHORT_BYTES = 1_000;
  private static final int BUFFER_BYTES = 1 << 13;
  private static final byte ZLIB_MARK = 0x78;

  private Packing() {}

  public static byte[] pack(byte[] json) {
    if (json.length < SHORT_BYTES) {
      return json;
    }
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    ByteArrayOutputStream packed = new ByteArrayOutputStream(json.length / 4);
    try (OutputStream out = new DeflaterOutputStream(packed, deflater, BUFFER_BYTES)) {
      out.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  public static byte[] unpack(byte[] packed) {
    if (packed.length == 0 || packed[0] != ZLIB_MARK) {
      return packed;
    }
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
