/**
 * A study's data, arranged for estimation: fleet strata, and observed units within sampling strata.
 */
package org.codend.estimator.sample;
