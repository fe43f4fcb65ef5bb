/**
 * Rates times fleet effort: each group's totals by year and period, their intervals and their
 * limits.
 */
package org.codend.estimator.totals;
