/** Rare takes and sparse strata. */
package org.codend.estimator.rare;
