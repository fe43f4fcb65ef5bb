/** The ratio estimator of catch per unit of effort. */
package org.codend.statistics.ratio;
