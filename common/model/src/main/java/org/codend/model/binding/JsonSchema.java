package org.codend.model.binding;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Describes what the {@link Binder} accepts for a record, as a JSON Schema for editors. */
public final class JsonSchema {
  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  private static final String OVERLAY = "Overlay";

  private final ObjectNode definitions = NODES.objectNode();

  private JsonSchema() {}

  public static String of(Class<?> type, String title) {
    JsonSchema schema = new JsonSchema();
    return schema.document(schema.object(type, false), title);
  }

  /**
   * The same, with one more key: named overlays, each of which may set or null any of the others.
   */
  public static String withOverlays(Class<?> type, String title, String key, String description) {
    JsonSchema schema = new JsonSchema();
    ObjectNode root = schema.object(type, false);
    root.withObjectProperty("properties")
        .putObject(key)
        .put("description", description)
        .put("type", "object")
        .set("additionalProperties", orNull(schema.describe(type, true)));
    return schema.document(root, title);
  }

  private String document(ObjectNode root, String title) {
    ObjectNode document =
        NODES
            .objectNode()
            .put("$schema", "http://json-schema.org/draft-07/schema#")
            .put("title", title);
    document.setAll(root);
    document.set("definitions", definitions);
    return document.toPrettyString().replace(System.lineSeparator(), "\n") + "\n";
  }

  private ObjectNode describe(Type type, boolean overlay) {
    Class<?> raw = Shapes.raw(type);
    if (raw == List.class) {
      ObjectNode item = describe(Shapes.argument(type, 0), false);
      return anyOf(item, typed("array").set("items", item));
    }
    if (raw == Map.class) {
      ObjectNode value = describe(Shapes.argument(type, 1), overlay);
      return typed("object").set("additionalProperties", overlay ? orNull(value) : value);
    }
    if (Shapes.parser(raw).isPresent()) {
      boolean alsoKeyed =
          raw.isRecord() && raw.getRecordComponents()[0].isAnnotationPresent(Doc.class);
      return alsoKeyed ? anyOf(text(), reference(raw, overlay)) : text();
    }
    if (raw.isAnnotationPresent(Inline.class)) {
      return describe(raw.getRecordComponents()[0].getGenericType(), overlay);
    }
    return raw.isRecord() ? reference(raw, overlay) : scalar(raw);
  }

  private ObjectNode reference(Class<?> type, boolean overlay) {
    String name =
        type.getName().replace("org.codend.model.", "").replace('$', '.')
            + (overlay ? OVERLAY : "");
    if (!definitions.has(name)) {
      definitions.putObject(name).setAll(object(type, overlay));
    }
    return NODES.objectNode().put("$ref", "#/definitions/" + name);
  }

  private ObjectNode object(Class<?> type, boolean overlay) {
    ObjectNode object = typed("object").put("additionalProperties", false);
    ObjectNode properties = object.putObject("properties");
    for (RecordComponent component : type.getRecordComponents()) {
      ObjectNode property = properties.putObject(Shapes.key(component));
      Optional.ofNullable(component.getAnnotation(Doc.class))
          .ifPresent(doc -> property.put("description", doc.value() + defaultOf(component)));
      ObjectNode value = describe(component.getGenericType(), overlay);
      property.setAll(overlay ? orNull(value) : value);
      if (!overlay && !Shapes.nullable(component) && Shapes.fallback(component).isEmpty()) {
        object.withArrayProperty("required").add(Shapes.key(component));
      }
    }
    return object;
  }

  private static String defaultOf(RecordComponent component) {
    Default stated = component.getAnnotation(Default.class);
    return stated == null || stated.value().equals("{}") ? "" : " Default: " + stated.value() + ".";
  }

  private static ObjectNode scalar(Class<?> type) {
    if (type.isEnum()) {
      ObjectNode choice = NODES.objectNode();
      ArrayNode spellings = choice.putArray("enum");
      Arrays.stream(type.getEnumConstants())
          .forEach(constant -> spellings.add(Shapes.spelling((Enum<?>) constant)));
      return choice;
    }
    if (List.of(int.class, Integer.class, long.class, Long.class).contains(type)) {
      return typed("integer");
    }
    if (type == double.class || type == Double.class) {
      return typed("number");
    }
    return type == boolean.class || type == Boolean.class ? typed("boolean") : text();
  }

  /** YAML reads an unquoted 1 or yes as another type, where the binder takes its spelling. */
  private static ObjectNode text() {
    return NODES
        .objectNode()
        .set("type", NODES.arrayNode().add("string").add("number").add("boolean"));
  }

  private static ObjectNode typed(String type) {
    return NODES.objectNode().put("type", type);
  }

  private static ObjectNode orNull(ObjectNode schema) {
    return anyOf(schema, typed("null"));
  }

  private static ObjectNode anyOf(ObjectNode first, ObjectNode second) {
    return NODES.objectNode().set("anyOf", NODES.arrayNode().add(first).add(second));
  }
}
