/** Derives a study's covariates for tows and logbook rows alike, and records the source of each. */
package org.codend.strata.covariates;
