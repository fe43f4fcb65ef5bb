package org.codend.estimator.engine;

/**
 * Papers that more than one method cites. The report lists a reference once if it is spelled the
 * same.
 */
public final class References {
  public static final String SOLDEVILLA =
      "Soldevilla, M. S., L. P. Garrison, E. Scott-Denton and J. M. Nance. 2015. Estimation of marine mammal bycatch mortality in the Gulf of Mexico shrimp otter trawl fishery. NOAA Technical Memorandum NMFS-SEFSC-672.";

  private References() {}
}
