package org.codend.report.documents.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.stream.Collectors;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** One weight of Roboto, which covers Latin, Greek and Cyrillic, embedded in one document. */
record Typeface(PDFont font, CmapLookup glyphs) {
  static final String MISSING = "?";

  static Typeface embed(PDDocument document, String weight) throws IOException {
    TrueTypeFont parsed = parse(weight);
    return new Typeface(PDType0Font.load(document, parsed, true), parsed.getUnicodeCmapLookup());
  }

  static TrueTypeFont parse(String weight) {
    String name = "/com/formdev/flatlaf/fonts/roboto/Roboto-" + weight + ".ttf";
    try (InputStream in = Objects.requireNonNull(Typeface.class.getResourceAsStream(name), name)) {
      TrueTypeFont parsed = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
      // Ligatures are slow to apply, and hide words from a search of the text.
      parsed.setEnableGsub(false);
      return parsed;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The text with a stand-in for each character that the font lacks. */
  String printable(String text) {
    return text.codePoints()
        .mapToObj(
            point ->
                point >= ' ' && glyphs.getGlyphId(point) > 0 ? Character.toString(point) : MISSING)
        .collect(Collectors.joining());
  }
}
