package org.codend.estimator.models;

/** The references of the method notes. */
final class Papers {
  static final String ZHANG =
      "Zhang, X., E. Cortés, D. Courtney and E. Scott-Denton. 2014. Shrimp fishery bycatch estimates for smoothhound sharks in the Gulf of Mexico, 1972-2012. SEDAR39-DW-05.";
  static final String ORTIZ =
      "Ortiz, M. and K. I. Andrews. 2008. Updated estimates of Gulf king mackerel bycatch from the U.S. Gulf of Mexico shrimp trawl fishery. NMFS Sustainable Fisheries Division.";
  static final String ROSSMAN =
      "Rossman, M. C. 2010. Estimated bycatch of small cetaceans in northeast US bottom trawl fishing gear during 2000-2005. Journal of Northwest Atlantic Fishery Science 42: 77-101.";
  static final String PENNINGTON =
      "Pennington, M. 1983. Efficient estimators of abundance, for fish and plankton surveys. Biometrics 39: 281-286.";

  private Papers() {}
}
