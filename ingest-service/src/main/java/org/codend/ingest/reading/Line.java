package org.codend.ingest.reading;

import java.util.List;

/**
 * A row of a sheet that is not blank.
 *
 * @param number where it starts in its file, from 1
 * @param cells cleaned, and empty where nothing is written
 */
public record Line(int number, List<String> cells) {
  public String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  public int filled() {
    return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** The number of cells up to the last one that is filled. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }
}
