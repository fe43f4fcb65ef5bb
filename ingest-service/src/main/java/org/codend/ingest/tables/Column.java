package org.codend.ingest.tables;

import java.util.function.Function;
import org.codend.ingest.reading.Line;

/**
 * One column of a table: where its cell is in a line, and how that is read.
 *
 * @param label how messages name it, which is as the file does
 */
record Column(String name, String label, Function<Line, String> cell, CellReader reader) {}
