package org.codend.model.events;

/** Names one study of one fishery. */
public record StudyKey(String fishery, String study) {
  public static StudyKey parse(String key) {
    int slash = key.indexOf('/');
    if (slash < 0) {
      throw new IllegalArgumentException("\"" + key + "\" is not of the form fishery/study");
    }
    return new StudyKey(key.substring(0, slash), key.substring(slash + 1));
  }

  @Override
  public String toString() {
    return fishery + "/" + study;
  }
}
