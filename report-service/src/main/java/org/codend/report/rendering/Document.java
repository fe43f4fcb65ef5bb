package org.codend.report.rendering;

/** A rendered report, and the result that it shows. */
public record Document(long resultId, long dataVersion, byte[] bytes) {}
