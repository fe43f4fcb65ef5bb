package org.codend.model.results;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Where yearly mortality stands against its limit. */
public enum Status {
  @JsonProperty("under-10")
  UNDER_10("under 10%"),
  @JsonProperty("10-50")
  FROM_10_TO_50("10-50%"),
  @JsonProperty("50-100")
  FROM_50_TO_100("50-100%"),
  @JsonProperty("over")
  OVER("over");

  private final String label;

  Status(String label) {
    this.label = label;
  }

  /** A total equal to its limit is not over it; any take is over a limit of zero. */
  public static Status of(double total, double limit) {
    if (total > limit) {
      return OVER;
    }
    if (total == 0 || total < 0.1 * limit) {
      return UNDER_10;
    }
    return total < 0.5 * limit ? FROM_10_TO_50 : FROM_50_TO_100;
  }

  public String label() {
    return label;
  }
}
