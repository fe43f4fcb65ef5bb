/**
 * From captures to deaths, after Epperly et al. (2002): mean-of-ratios, given and extrapolated
 * rates; what excluder devices hold; who dies of it; and what a regulation would save.
 */
package org.codend.estimator.deaths;
