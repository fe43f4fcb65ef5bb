/**
 * Judging catch models: information criteria, tests of single covariates, cross-validation by whole
 * trips, and residuals.
 */
package org.codend.statistics.selection;
