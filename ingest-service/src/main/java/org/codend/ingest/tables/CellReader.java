package org.codend.ingest.tables;

import org.codend.ingest.values.BadValue;
import org.jspecify.annotations.Nullable;

/** Gives a cell's canonical text, or null if it is missing; throws a {@link BadValue} otherwise. */
@FunctionalInterface
public interface CellReader {
  @Nullable String read(String cell);
}
