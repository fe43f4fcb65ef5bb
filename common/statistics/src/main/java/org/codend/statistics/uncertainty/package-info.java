/**
 * Estimates that carry their error through arithmetic. Anything computed from the same sample stays
 * correlated with it, so a total over strata or years that share a rate gets its true variance.
 */
package org.codend.statistics.uncertainty;
