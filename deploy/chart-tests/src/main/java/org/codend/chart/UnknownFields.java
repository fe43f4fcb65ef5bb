package org.codend.chart;

import io.fabric8.kubernetes.api.model.GenericKubernetesResource;
import io.fabric8.kubernetes.api.model.KubernetesResource;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the fields that the API models set aside as additional properties, where they should
 * refuse.
 */
final class UnknownFields {
  private UnknownFields() {}

  static void refuse(@Nullable Object value) {
    if (value instanceof GenericKubernetesResource custom) {
      refuse(custom.getMetadata());
    } else if (value instanceof Collection<?> items) {
      items.forEach(UnknownFields::refuse);
    } else if (value instanceof KubernetesResource model) {
      for (Method getter : model.getClass().getDeclaredMethods()) {
        if (getter.getName().startsWith("get") && getter.getParameterCount() == 0) {
          inspect(model, getter);
        }
      }
    }
  }

  private static void inspect(KubernetesResource model, Method getter) {
    try {
      Object field = getter.invoke(model);
      if (getter.getName().equals("getAdditionalProperties")
          && field instanceof Map<?, ?> unknown
          && !unknown.isEmpty()) {
        throw new IllegalArgumentException(
            model.getClass().getSimpleName() + " has no field " + unknown.keySet());
      }
      refuse(field);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot call " + getter, e);
    }
  }
}
