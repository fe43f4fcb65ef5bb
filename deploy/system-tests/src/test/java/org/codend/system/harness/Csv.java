package org.codend.system.harness;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reads CSV with a header into one map a row. Lines that start with # are notes. */
public final class Csv {
  private Csv() {}

  public static List<Map<String, String>> rows(String text) {
    return CsvReader.builder().commentStrategy(CommentStrategy.SKIP).ofNamedCsvRecord(text).stream()
        .map(NamedCsvRecord::getFieldsAsMap)
        .toList();
  }

  public static List<Map<String, String>> rows(Path file) {
    return rows(Unchecked.get(() -> Files.readString(file)));
  }

  /** The rows of a test resource, named from the root of the class path. */
  public static List<Map<String, String>> resource(String name) {
    return rows(Path.of(Unchecked.get(() -> Csv.class.getResource("/" + name).toURI())));
  }
}
