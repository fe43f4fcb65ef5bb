package org.codend.ingest.reading;

import java.nio.charset.Charset;
import java.util.List;
import org.codend.model.fishery.Refusal;
import org.jspecify.annotations.Nullable;

/** Opens a file as the sheets that it holds. */
public final class Sheets {
  private Sheets() {}

  /**
   * Throws a {@link Refusal} if the file is not of a tabular format.
   *
   * @param declared the encoding of text files that are not Unicode, if it is known
   */
  public static List<Sheet> of(
      Upload file, @Nullable Charset declared, Archives archives, Problems problems) {
    List<Sheet> sheets =
        switch (file.ending()) {
          case "csv", "tsv", "tab", "txt" ->
              List.of(new DelimitedSheet(file, Encodings.detect(file, declared, problems), ','));
          case "json" -> JsonSheet.of(file, Encodings.detect(file, declared, problems));
          case "xlsx", "xlsm" -> WorkbookSheet.of(file, archives);
          case "xls", "ods" ->
              throw file.refused("is a kind of workbook that is not read; save it as .xlsx");
          default ->
              throw file.refused(
                  "is not a kind of file that Codend reads (.csv, .tsv, .txt, .xlsx, .json, .yaml,"
                      + " .asc, .geojson, .zip); leave it out, or list it under ignore in"
                      + " fishery.yaml");
        };
    if (sheets.isEmpty()) {
      throw file.refused("is empty; export it again");
    }
    return sheets;
  }
}
