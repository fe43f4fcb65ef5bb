package org.codend.cli.stack;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The processes of a stack. Each listens at a fixed distance from the dashboard's port. */
public enum Part {
  POSTGRES(5),
  KAFKA(6),
  KEYCLOAK(4),
  INGEST(1),
  STRATA(2),
  ESTIMATOR(3),
  REPORT(0);

  private final int portOffset;

  Part(int portOffset) {
    this.portOffset = portOffset;
  }

  public static List<Part> services() {
    return Arrays.stream(values()).filter(Part::isService).toList();
  }

  public boolean isService() {
    return this != POSTGRES && this != KAFKA && this != KEYCLOAK;
  }

  int portOffset() {
    return portOffset;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
