package org.codend.report.documents.html;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.codend.report.documents.content.Block;
import org.codend.report.documents.content.Report;

/** A report as one self-contained page. */
public final class HtmlReport {
  private static final String COMMON = style("report.css");
  private static final String SCREEN = style("screen.css");
  private static final String PAGED = style("paged.css");

  private final Markup out = new Markup();
  private final Report report;
  private final boolean paged;
  private final List<Block.Heading> headings;

  private HtmlReport(Report report, boolean paged) {
    this.report = report;
    this.paged = paged;
    this.headings =
        report.blocks().stream()
            .filter(Block.Heading.class::isInstance)
            .map(Block.Heading.class::cast)
            .toList();
  }

  public static String forScreen(Report report) {
    return new HtmlReport(report, false).page();
  }

  /** For the PDF renderer: with running footers, and an empty box in place of each drawing. */
  public static String forPages(Report report) {
    return new HtmlReport(report, true).page();
  }

  /** The id of the element that holds a figure's drawing. */
  public static String id(Block.Figure figure) {
    return "figure-" + figure.number();
  }

  private String page() {
    head();
    out.tags("<body>");
    if (paged) {
      out.element("div", "footer", report.stamp());
    } else {
      contents();
    }
    out.tags("<main><header>")
        .element("p", "fishery", report.fishery())
        .element("h1", "", report.title())
        .element("p", "stamp", report.stamp())
        .tags("</header>\n");
    report.notices().forEach(notice -> out.element("p", "notice", notice));
    report.blocks().forEach(this::block);
    return out.tags("</main></body></html>\n").toString();
  }

  private void head() {
    out.tags(paged ? "" : "<!DOCTYPE html>\n")
        .tags(
            "<html lang=\"en\"><head><meta charset=\"utf-8\"/><meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/><title>")
        .text(report.title())
        .tags("</title><style>" + COMMON + (paged ? PAGED : SCREEN) + "</style>");
    if (paged) {
      out.tags("<bookmarks>");
      headings.forEach(
          one ->
              out.tags("<bookmark href=\"#section-" + one.number() + "\" name=\"")
                  .text(label(one))
                  .tags("\"/>"));
      out.tags("</bookmarks>");
    }
    out.tags("</head>\n");
  }

  private void contents() {
    out.tags("<nav aria-label=\"Contents\">");
    headings.forEach(
        one ->
            out.tags("<a href=\"#section-" + one.number() + "\">").text(label(one)).tags("</a>"));
    out.tags("</nav>\n");
  }

  private static String label(Block.Heading heading) {
    return (Character.isLetter(heading.number().charAt(0)) ? "Appendix " : "")
        + heading.number()
        + ". "
        + heading.text();
  }

  private void block(Block block) {
    if (block instanceof Block.Heading heading) {
      out.tags("<h2 id=\"section-" + heading.number() + "\">").text(label(heading)).tags("</h2>\n");
    } else if (block instanceof Block.Subheading heading) {
      out.element("h3", "", heading.text());
    } else if (block instanceof Block.Paragraph paragraph) {
      out.element("p", paragraph.leading() ? "leading" : "", paragraph.text());
    } else if (block instanceof Block.Points points) {
      points(points.points());
    } else if (block instanceof Block.References references) {
      out.tags("<ol>");
      references.entries().forEach(entry -> out.element("li", "", entry));
      out.tags("</ol>\n");
    } else if (block instanceof Block.Facts facts) {
      out.tags("<table class=\"facts\">");
      facts
          .facts()
          .forEach(
              fact ->
                  out.tags("<tr>")
                      .element("th", "", fact.name())
                      .element("td", "", fact.value())
                      .tags("</tr>"));
      out.tags("</table>\n");
    } else if (block instanceof Block.Signatures signatures) {
      out.tags("<div class=\"signatures\">");
      signatures.labels().forEach(label -> out.element("span", "", label));
      out.tags("</div>\n");
    } else if (block instanceof Block.Figure figure) {
      figure(figure);
    } else if (block instanceof Block.Tabular table) {
      HtmlTable.write(out, table);
    }
  }

  private void points(List<Block.Fact> points) {
    out.tags("<ul>");
    for (Block.Fact point : points) {
      out.tags("<li>");
      if (!point.name().isEmpty()) {
        out.element("b", "", point.name() + ".").tags(" ");
      }
      out.prose(point.value()).tags("</li>");
    }
    out.tags("</ul>\n");
  }

  private void figure(Block.Figure figure) {
    out.tags("<div class=\"exhibit whole\"><p class=\"caption\">")
        .element("b", "", "Figure " + figure.number() + ".")
        .tags(" ")
        .prose(figure.title())
        .tags("</p>");
    if (!figure.note().isEmpty()) {
      out.element("p", "note", figure.note());
    }
    out.tags("<div class=\"scroll\" id=\"" + id(figure) + "\"");
    if (paged) {
      out.tags(" style=\"height:").number(figure.drawing().height()).tags("px\">");
    } else {
      Svg.write(out.tags(">"), figure.drawing(), figure.title());
    }
    out.tags("</div></div>\n");
  }

  private static String style(String name) {
    try (InputStream in =
        Objects.requireNonNull(HtmlReport.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
