package org.codend.ingest.reading;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Checks that a workbook can be read in bounded memory. The reader holds the shared text, the
 * styles and one row at a time, so each of those is measured first.
 */
final class WorkbookGuard implements Archives.Sink {
  private static final int MOST_BYTES_HELD = 8_000_000;
  private static final int ROW_END = ending("row>");
  private static final Pattern NEVER_READ =
      Pattern.compile("xl/(media/|pivotCache/|drawings/|calcChain|comments).*");

  private final Upload file;
  private int window;
  private long held;

  private WorkbookGuard(Upload file) {
    this.file = file;
  }

  static void check(Upload file, Archives archives) throws IOException {
    try (ZipFile zip = archives.open(file)) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (entry.getName().toLowerCase(Locale.ROOT).endsWith("sharedstrings.xml")) {
          Limit.SHARED_TEXT_BYTES.check(entry.getSize(), file.name(), null);
          archives.inflate(file, zip, entry, OutputStream.nullOutputStream()::write);
        } else if (!NEVER_READ.matcher(entry.getName()).matches()) {
          archives.inflate(file, zip, entry, new WorkbookGuard(file));
        }
      }
    }
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    for (int i = offset; i < offset + length; i++) {
      window = window << Byte.SIZE | Byte.toUnsignedInt(bytes[i]);
      held = window == ROW_END ? 0 : held + 1;
    }
    if (held > MOST_BYTES_HELD) {
      throw file.refused("has a row or styles too large to read; save its sheets as CSV");
    }
  }

  private static int ending(String fourLetters) {
    return ByteBuffer.wrap(fourLetters.getBytes(StandardCharsets.US_ASCII)).getInt();
  }
}
