/**
 * Synthetic trips for the Gulf of Mexico shrimp trawl fishery. The hours and trips of each stratum
 * are Appendix E3 of Soldevilla et al. (2015), and the takes are its Table 4.
 */
package org.codend.examples.dolphins;
