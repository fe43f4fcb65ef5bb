package org.codend.model.api;

import org.jspecify.annotations.Nullable;

/**
 * A file of an accepted submission.
 *
 * @param rows how many rows were read from it, if it is a table
 */
public record SentFile(String name, String sha256, long bytes, @Nullable Long rows) {}
