/**
 * Catch per unit of effort for every stratum. A method that estimates each pool on its own is a
 * {@link org.codend.estimator.rates.PoolEstimator}; any other is a {@link
 * org.codend.estimator.rates.RateTable}. {@link org.codend.estimator.rates.RateMethods} chooses and
 * stacks them.
 */
package org.codend.estimator.rates;
