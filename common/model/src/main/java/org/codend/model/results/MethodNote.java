package org.codend.model.results;

import java.util.List;

/** A paragraph of the report's methods, written from the study's settings, with its references. */
public record MethodNote(String heading, String text, List<String> references) {}
