package org.codend.report.documents;

import org.codend.model.results.Table;
import org.codend.report.disclosure.Edition;
import org.codend.report.documents.content.Report;
import org.codend.report.documents.html.HtmlReport;
import org.codend.report.documents.pdf.PdfReport;
import org.codend.report.documents.sheets.Csv;
import org.codend.report.documents.sheets.EstimateSheets;
import org.codend.report.documents.sheets.Sheet;
import org.codend.report.documents.sheets.Spreadsheet;
import org.codend.report.documents.sheets.StrataSheet;

/** Every file made from an edition. All methods are thread-safe, and block while they compute. */
public final class Documents {
  private Documents() {}

  /** The report as one page, with its style and charts inline and no script. */
  public static String html(Edition edition) {
    return HtmlReport.forScreen(Report.of(edition));
  }

  public static byte[] pdf(Edition edition) {
    return PdfReport.render(Report.of(edition));
  }

  public static byte[] xlsx(Edition edition) {
    return Spreadsheet.of(edition);
  }

  public static String estimatesCsv(Edition edition) {
    return csv(edition, EstimateSheets.estimates(edition));
  }

  /** One row for each scenario, group, stratum and year, with its rate and its effort. */
  public static String strataCsv(Edition edition) {
    return csv(edition, StrataSheet.of(edition));
  }

  /** Catch and CV by year, as a stock assessment takes them. */
  public static String assessmentCsv(Edition edition) {
    return csv(edition, EstimateSheets.assessment(edition));
  }

  /** One of the edition's exhibits. */
  public static String tableCsv(Edition edition, Table table) {
    return csv(edition, Sheet.of(table));
  }

  private static String csv(Edition edition, Sheet sheet) {
    return Csv.of(sheet.stamped(edition));
  }
}
