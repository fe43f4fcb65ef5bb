/** Adds an analysis's tables, charts and findings to the result, for one scenario or for all. */
package org.codend.estimator.exhibits;
