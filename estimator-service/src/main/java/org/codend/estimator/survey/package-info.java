/**
 * Densities from line-transect surveys, and the catch rates that they carry to unobserved strata
 * (Epperly et al. 2002).
 */
package org.codend.estimator.survey;
