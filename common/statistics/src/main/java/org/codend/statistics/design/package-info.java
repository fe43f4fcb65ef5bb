/**
 * From covariates and a model's terms to a sparse matrix with one row for each distinct covariate
 * pattern, coded as R's treatment contrasts are.
 */
package org.codend.statistics.design;
