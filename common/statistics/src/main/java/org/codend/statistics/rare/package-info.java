/**
 * Inference from few takes, or none: how clustered they are, upper limits, the gamma interval and
 * the Bayesian gamma-Poisson model. All of it takes a count's variance to be a multiple of its
 * mean.
 */
package org.codend.statistics.rare;
