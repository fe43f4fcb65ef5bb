package org.codend.model.fishery;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.codend.model.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The filled cells of one row, by column. Columns are in lower snake case, numbers are plain
 * decimals, dates are ISO and times are HH:mm. A missing value has no entry.
 */
@JsonSerialize(using = FieldsJson.Writer.class)
@JsonDeserialize(using = FieldsJson.Reader.class)
public record Fields(@JsonValue Map<String, String> values) {
  public static final Fields NONE = new Fields(Map.of());

  public Fields {
    values = Map.copyOf(values);
  }

  public @Nullable String get(String column) {
    return values.get(column);
  }

  /** Empty where the cell is missing or is not a number. */
  public OptionalDouble number(String column) {
    String text = values.get(column);
    return text == null ? OptionalDouble.empty() : Numbers.parse(text);
  }

  public SortedSet<String> columns() {
    return new TreeSet<>(values.keySet());
  }

  @Override
  public String toString() {
    return new TreeMap<>(values).toString();
  }
}
