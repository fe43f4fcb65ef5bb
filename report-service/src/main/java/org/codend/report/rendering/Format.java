package org.codend.report.rendering;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.codend.report.disclosure.Edition;
import org.codend.report.documents.Documents;

/** The forms that the report comes in. */
public enum Format {
  HTML("text/html; charset=utf-8"),
  PDF("application/pdf"),
  XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

  private final String mediaType;

  Format(String mediaType) {
    this.mediaType = mediaType;
  }

  public String mediaType() {
    return mediaType;
  }

  public String extension() {
    return name().toLowerCase(Locale.ROOT);
  }

  public byte[] render(Edition edition) {
    return switch (this) {
      case HTML -> Documents.html(edition).getBytes(StandardCharsets.UTF_8);
      case PDF -> Documents.pdf(edition);
      case XLSX -> Documents.xlsx(edition);
    };
  }
}
