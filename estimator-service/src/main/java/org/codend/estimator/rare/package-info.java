/**
 * Rare takes and sparse strata: Bayesian rates, pooling, gamma intervals and upper limits. {@link
 * org.codend.estimator.rare.Evidence} traces any total back to the observations that it rests on.
 */
package org.codend.estimator.rare;
