package org.codend.ingest.settings;

import org.codend.model.binding.Doc;
import org.jspecify.annotations.Nullable;

/** A duration between two times of day. An end before the start is on the next day. */
public record Span(
    @Doc("The column with the time of the start.") ColumnName start,
    @Doc("The column with the time of the end.") ColumnName end,
    @Doc("The column with the date of the end, for gear that may fish for more than a day.")
        @Nullable ColumnName endDate) {}
