package org.codend.report.editions;

/** Who is reading: those who may see vessel-level data, or those who may not. */
public enum Audience {
  STAFF,
  VIEWERS
}
