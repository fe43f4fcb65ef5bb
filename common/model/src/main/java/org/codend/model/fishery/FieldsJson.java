package org.codend.model.fishery;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * {@link Fields} as an object with sorted keys. A backfill passes millions of them, and Jackson's
 * general handling of maps would copy each into a tree.
 */
final class FieldsJson {
  private FieldsJson() {}

  static final class Writer extends JsonSerializer<Fields> {
    @Override
    public void serialize(Fields fields, JsonGenerator out, SerializerProvider provider)
        throws IOException {
      String[] columns = fields.values().keySet().toArray(String[]::new);
      Arrays.sort(columns);
      out.writeStartObject();
      for (String column : columns) {
        out.writeStringField(column, fields.get(column));
      }
      out.writeEndObject();
    }
  }

  static final class Reader extends JsonDeserializer<Fields> {
    @Override
    public Fields deserialize(JsonParser in, DeserializationContext context) throws IOException {
      if (!in.isExpectedStartObjectToken()) {
        return context.reportInputMismatch(Fields.class, "expected columns with values");
      }
      Map<String, String> values = new HashMap<>(32);
      for (String column = in.nextFieldName(); column != null; column = in.nextFieldName()) {
        in.nextToken();
        String value = in.getValueAsString();
        if (value == null) {
          return context.reportInputMismatch(Fields.class, "%s needs a single value", column);
        }
        values.put(column, value);
      }
      return values.isEmpty() ? Fields.NONE : new Fields(values);
    }
  }
}
