/** Benchmarks through the running local stack, by the command line's own client. */
package org.codend.benchmarks.live;
