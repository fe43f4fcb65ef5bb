package org.codend.statistics.design;

/** A model does not suit its data. The message says why and what to do, in an analyst's words. */
public final class UnfitModelException extends RuntimeException {
  public UnfitModelException(String message) {
    super(message);
  }
}
