/**
 * Models of catch per unit effort. A {@link org.codend.statistics.catchmodel.CatchFamily} states
 * the regressions whose product is the rate; a {@link org.codend.statistics.catchmodel.CatchFit}
 * predicts, refits under new weights, and expands over fleet effort.
 */
package org.codend.statistics.catchmodel;
