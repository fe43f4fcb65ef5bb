/** Timings, checks of agreement, and the table of results. */
package org.codend.benchmarks.measuring;
