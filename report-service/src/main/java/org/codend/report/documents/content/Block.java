package org.codend.report.documents.content;

import java.util.List;
import org.codend.report.documents.figures.Drawing;

/** A piece of a report. All its text is plain, and is escaped by whatever sets it. */
public sealed interface Block {
  /**
   * The start of a section.
   *
   * @param number such as "2", or "A" for an appendix
   */
  record Heading(String number, String text) implements Block {}

  record Subheading(String text) implements Block {}

  record Paragraph(String text, boolean leading) implements Block {}

  /** Points, each with a name that may be empty. */
  record Points(List<Fact> points) implements Block {}

  record References(List<String> entries) implements Block {}

  record Facts(List<Fact> facts) implements Block {}

  /** Blank lines to fill in by hand. */
  record Signatures(List<String> labels) implements Block {}

  record Figure(int number, String title, String note, Drawing drawing) implements Block {}

  record Tabular(int number, String title, String note, Grid grid) implements Block {}

  record Fact(String name, String value) {}
}
