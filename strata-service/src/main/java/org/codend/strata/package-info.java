/** Applies each study's filters, covariates and strata to a fishery's trips and fleet effort. */
package org.codend.strata;
