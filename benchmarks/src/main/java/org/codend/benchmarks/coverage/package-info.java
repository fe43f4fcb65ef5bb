/**
 * A seeded simulation of fisheries whose true bycatch is known. It runs the estimator's own engine
 * and measures each method's bias, and how often its 95% interval holds the truth.
 */
package org.codend.benchmarks.coverage;
