package org.codend.strata.rows;

/** That a study cannot be applied to the data, in words that tell its analyst what to do. */
public final class StudyFailure extends RuntimeException {
  public StudyFailure(String reason) {
    super(reason);
  }
}
