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
  private static final int ROW_END = ascii("row>").getInt();
  private static final long COMPUTED_TEXT = ascii(" t=\"str\"").getLong();
  private static final Pattern NEVER_READ =
      Pattern.compile("xl/(media/|pivotCache/|drawings/|calcChain|comments).*");

  private final Upload file;
  private long window;
  private boolean computedText;
  private long held;

  private WorkbookGuard(Upload file) {
    this.file = file;
  }

  /**
   * Answers whether any formula is marked as having given text. The reader cannot tell one that
   * gave empty text from one that was never computed, and only the first kind is so marked.
   */
  static boolean check(Upload file, Archives archives) throws IOException {
    WorkbookGuard guard = new WorkbookGuard(file);
    try (ZipFile zip = archives.open(file)) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (entry.getName().toLowerCase(Locale.ROOT).endsWith("sharedstrings.xml")) {
          Limit.SHARED_TEXT_BYTES.check(entry.getSize(), file.name(), null);
          archives.inflate(file, zip, entry, OutputStream.nullOutputStream()::write);
        } else if (!NEVER_READ.matcher(entry.getName()).matches()) {
          guard.held = 0;
          archives.inflate(file, zip, entry, guard);
        }
      }
    }
    return guard.computedText;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    for (int i = offset; i < offset + length; i++) {
      window = window << Byte.SIZE | Byte.toUnsignedInt(bytes[i]);
      held = (int) window == ROW_END ? 0 : held + 1;
      computedText |= window == COMPUTED_TEXT;
    }
    if (held > MOST_BYTES_HELD) {
      throw file.refused("has a row or styles too large to read; save its sheets as CSV");
    }
  }

  private static ByteBuffer ascii(String text) {
    return ByteBuffer.wrap(text.getBytes(StandardCharsets.US_ASCII));
  }
}
