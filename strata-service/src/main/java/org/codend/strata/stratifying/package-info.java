/**
 * Turns trips into observations and fleet rows into effort by stratum, with every row accounted
 * for. Plain Java with no I/O; {@link org.codend.strata.stratifying.Stratifier} is the way in.
 */
package org.codend.strata.stratifying;
