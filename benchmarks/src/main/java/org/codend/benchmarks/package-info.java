/** Measures Codend and a baseline in the same run, and checks that their answers agree. */
package org.codend.benchmarks;
