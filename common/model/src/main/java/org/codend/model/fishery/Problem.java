package org.codend.model.fishery;

import org.jspecify.annotations.Nullable;

/** Something wrong with a submitted file, and where. Lines count from 1. */
public record Problem(String file, @Nullable Integer line, @Nullable String column, String cause) {
  @Override
  public String toString() {
    return file
        + (line == null ? "" : " line " + line)
        + (column == null ? "" : ", " + column)
        + ": "
        + cause;
  }
}
