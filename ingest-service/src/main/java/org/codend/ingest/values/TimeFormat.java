package org.codend.ingest.values;

/** What a time of day means when it is written as a bare number. */
public enum TimeFormat {
  HHMM,
  HHMMSS,
  DECIMAL_HOURS,
  DAY_FRACTION
}
