package org.codend.report.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.codend.model.Json;
import org.codend.model.results.StudyResult;
import org.codend.report.editions.Editions;

/** Results are stored as deflated JSON. */
public final class ResultBodies {
  private ResultBodies() {}

  static byte[] pack(byte[] json) {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (DeflaterOutputStream out = new DeflaterOutputStream(packed, deflater, 16_384)) {
      out.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  public static Editions unpack(byte[] body) {
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(body))) {
      return new Editions(Json.read(in.readAllBytes(), StudyResult.class));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
