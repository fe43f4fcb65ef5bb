package org.codend.model.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * Something that a reader must know before relying on the estimates.
 *
 * @param scenario null where it holds for every scenario
 * @param confidential whether it gives away an observed figure, and is kept from viewers
 */
public record Finding(
    Severity severity,
    @Nullable String scenario,
    @Nullable String group,
    String text,
    boolean confidential) {
  public enum Severity {
    @JsonProperty("warning")
    WARNING,
    @JsonProperty("note")
    NOTE
  }
}
