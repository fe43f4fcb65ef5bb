package org.codend.report.documents.pdf;

import com.openhtmltopdf.extend.FSTextBreaker;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.render.PageBox;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.BreakIterator;
import java.time.ZoneOffset;
import java.util.GregorianCalendar;
import java.util.Locale;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.codend.report.documents.content.Block;
import org.codend.report.documents.content.Report;
import org.codend.report.documents.html.HtmlReport;

/** A report as PDF. The renderer may fetch nothing, and the same report gives the same bytes. */
public final class PdfReport {
  /** The top and left margins that paged.css sets, in points. */
  private static final float MARGIN = 51;

  static {
    XRLog.setLoggingEnabled(false);
    FontMappers.set(new NoSystemFonts());
  }

  /**
   * Plain line breaks. The renderer's own take a name such as AL/MS for an address, and split it.
   */
  private record LineBreaks(BreakIterator breaks) implements FSTextBreaker {
    @Override
    public int next() {
      return breaks.next();
    }

    @Override
    public void setText(String text) {
      breaks.setText(text);
    }
  }

  private PdfReport() {}

  public static byte[] render(Report report) {
    try (PDDocument document = new PDDocument()) {
      Typeface regular = Typeface.embed(document, "Regular");
      Typeface bold = Typeface.embed(document, "Medium");
      try (PdfBoxRenderer renderer = renderer(report, document, regular, bold)) {
        renderer.layout();
        renderer.createPDFWithoutClosing();
        for (Block block : report.blocks()) {
          if (block instanceof Block.Figure figure) {
            paint(figure, renderer, regular, bold);
          }
        }
        document
            .getDocumentInformation()
            .setCreationDate(GregorianCalendar.from(report.date().atZone(ZoneOffset.UTC)));
        document.setDocumentId(report.date().toEpochMilli());
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        document.save(bytes);
        return bytes.toByteArray();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static PdfBoxRenderer renderer(
      Report report, PDDocument document, Typeface regular, Typeface bold) {
    return new PdfRendererBuilder()
        .usePDDocument(document)
        .withProducer("Codend")
        .useFont(new PDFontSupplier(regular.font()), "Roboto", 400, FontStyle.NORMAL, true)
        .useFont(new PDFontSupplier(bold.font()), "Roboto", 600, FontStyle.NORMAL, true)
        .useUnicodeLineBreaker(new LineBreaks(BreakIterator.getLineInstance(Locale.ROOT)))
        .useReplacementText(Typeface.MISSING)
        .useExternalResourceAccessControl(
            (uri, type) -> false, ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI)
        .withHtmlContent(HtmlReport.forPages(report), null)
        .buildPdfRenderer();
  }

  /** Paints a figure's drawing over the empty box that the layout kept for it. */
  private static void paint(
      Block.Figure figure, PdfBoxRenderer renderer, Typeface regular, Typeface bold)
      throws IOException {
    Box box = renderer.getSharedContext().getBoxById(HtmlReport.id(figure));
    PageBox laidOut =
        renderer.getRootBox().getLayer().getPages().stream()
            .filter(one -> box.getAbsY() < one.getBottom())
            .findFirst()
            .orElseThrow();
    PDDocument document = renderer.getPdfDocument();
    PDPage page = document.getPage(laidOut.getPageNo());
    float down = (box.getAbsY() - laidOut.getTop()) / renderer.getDotsPerPoint();
    try (PDPageContentStream content =
        new PDPageContentStream(
            document, page, PDPageContentStream.AppendMode.APPEND, true, true)) {
      new Painter(content, regular, bold)
          .paint(figure.drawing(), MARGIN, page.getMediaBox().getHeight() - MARGIN - down);
    }
  }
}
