package org.codend.ingest.values;

import org.codend.ingest.reading.Problems;

/** A cell that cannot be read, with what its author should do about it. */
public final class BadValue extends RuntimeException {
  public BadValue(String cell, String fault) {
    super(Problems.quote(cell) + " " + fault, null, false, false);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
