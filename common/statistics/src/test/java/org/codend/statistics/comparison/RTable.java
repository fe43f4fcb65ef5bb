package org.codend.statistics.comparison;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A small CSV file as R writes it, with no comma inside a cell. */
public record RTable(List<String> header, List<List<String>> rows) {

  public static RTable beside(Class<?> test, String name) {
    try {
      return read(Path.of(test.getResource(name).toURI()));
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }

  public static RTable read(Path file) {
    try {
      List<List<String>> lines =
          Files.readAllLines(file).stream()
              .map(line -> List.of(line.replace("\"", "").split(",", -1)))
              .toList();
      return new RTable(lines.get(0), lines.subList(1, lines.size()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public RTable where(String column, String value) {
    int index = header.indexOf(column);
    return new RTable(header, rows.stream().filter(row -> row.get(index).equals(value)).toList());
  }

  public List<String> texts(String column) {
    return rows.stream().map(row -> row.get(header.indexOf(column))).toList();
  }

  public double[] numbers(String column) {
    return texts(column).stream().mapToDouble(Double::parseDouble).toArray();
  }

  public double number(String column) {
    return numbers(column)[0];
  }
}
