package org.codend.model.fishery;

/**
 * One line of a tow's catch.
 *
 * @param species folded, and with the fishery's aliases applied
 * @param fields the count, a weight, the condition and any other column
 */
public record CatchRecord(String species, Fields fields) {
  /** The share of the tow's catch that was sorted; amounts are raised by its inverse. */
  public static final String SAMPLE_FRACTION = "sample_fraction";
}
