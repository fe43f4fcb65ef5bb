package org.codend.model.binding;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.Map;
import org.codend.model.text.Names;
import org.codend.model.text.Numbers;

/** Reads one YAML value as a Java type, or says why it is not one. */
final class Scalars {
  private Scalars() {}

  static Object read(String text, Class<?> type) {
    if (type == String.class) {
      return text;
    }
    if (type == double.class || type == Double.class) {
      return Numbers.parse(text).orElseThrow(() -> isNot(text, "a number; write it like 1234.5"));
    }
    try {
      if (type == int.class || type == Integer.class) {
        return Integer.valueOf(text);
      }
      if (type == long.class || type == Long.class) {
        return Long.valueOf(text);
      }
      if (type == LocalDate.class) {
        return LocalDate.parse(text);
      }
    } catch (NumberFormatException e) {
      throw isNot(text, "a whole number");
    } catch (DateTimeParseException e) {
      throw isNot(text, "a date; write it like 2011-11-22");
    }
    if (type == boolean.class || type == Boolean.class) {
      return switch (Names.fold(text)) {
        case "true", "yes" -> true;
        case "false", "no" -> false;
        default -> throw isNot(text, "true or false");
      };
    }
    return type.isEnum() && Shapes.parser(type).isEmpty()
        ? constant(text, type)
        : parsed(text, type);
  }

  private static Object constant(String text, Class<?> type) {
    Map<String, Object> choices = new HashMap<>();
    for (Object constant : type.getEnumConstants()) {
      choices.put(Shapes.spelling((Enum<?>) constant), constant);
    }
    Object chosen = choices.get(Names.fold(text).replace('_', '-'));
    if (chosen == null) {
      throw isNot(text, "a known choice" + Names.suggest(text, choices.keySet()));
    }
    return chosen;
  }

  private static Object parsed(String text, Class<?> type) {
    try {
      return Shapes.parser(type).orElseThrow().invoke(null, text);
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof IllegalArgumentException objection) {
        throw objection;
      }
      throw new IllegalStateException("cannot read a " + type, e);
    }
  }

  private static IllegalArgumentException isNot(String text, String expected) {
    return new IllegalArgumentException("\"" + text + "\" is not " + expected);
  }
}
