package org.codend.model.results;

import java.util.Arrays;
import java.util.List;
import org.codend.model.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Rows of text and numbers under named columns. */
public record Table(Caption caption, List<String> columns, List<Row> rows) implements Exhibit {
  /**
   * One row.
   *
   * @param vessels set where the row shows observed figures: it is kept from viewers below the
   *     fishery's minimum
   */
  public record Row(List<Datum> cells, @Nullable Integer vessels) {
    /** A row of strings, numbers and nulls; a null or NaN is an empty cell. */
    public static Row of(@Nullable Object... cells) {
      return new Row(Arrays.stream(cells).map(Datum::of).toList(), null);
    }

    public Row restingOn(int vesselCount) {
      return new Row(cells, vesselCount);
    }
  }

  /** A cell: text, a number, or neither. */
  public record Datum(@Nullable String text, @Nullable Double number) {
    private static Datum of(@Nullable Object value) {
      if (value instanceof Number number) {
        return new Datum(null, Numbers.defined(number.doubleValue()));
      }
      return new Datum(value == null ? null : value.toString(), null);
    }
  }
}
