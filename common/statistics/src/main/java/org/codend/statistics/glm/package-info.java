/**
 * Generalised linear models by Newton's method on sufficient statistics. A {@link
 * org.codend.statistics.glm.Regression} collapses its rows once; a bootstrap replicate or a
 * cross-validation fold is then a reweighting of sampling units, started from the full fit.
 */
package org.codend.statistics.glm;
