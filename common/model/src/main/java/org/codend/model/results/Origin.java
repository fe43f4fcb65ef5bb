package org.codend.model.results;

import com.fasterxml.jackson.annotation.JsonProperty;

/** How a stratum came by its rate. */
public enum Origin {
  @JsonProperty("measured")
  MEASURED,
  @JsonProperty("pooled")
  POOLED,
  @JsonProperty("modelled")
  MODELLED,
  @JsonProperty("borrowed")
  BORROWED,
  @JsonProperty("extrapolated")
  EXTRAPOLATED,
  @JsonProperty("published")
  PUBLISHED,
  @JsonProperty("assumed")
  ASSUMED,
  @JsonProperty("unestimated")
  UNESTIMATED
}
