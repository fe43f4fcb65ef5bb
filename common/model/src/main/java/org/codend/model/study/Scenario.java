package org.codend.model.study;

/**
 * One variant of a study.
 *
 * @param frame an index into the study file's frames
 */
public record Scenario(String name, Study study, int frame) {
  /** The name of the only scenario of a study that has none. */
  public static final String BASE = "base";
}
