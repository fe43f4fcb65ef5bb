/** Delta-lognormal means of rates that are mostly zero, and their mean over reference years. */
package org.codend.statistics.delta;
