/**
 * Line-transect distance sampling (Buckland et al. 1993, as used by Epperly et al. 2002): how
 * detection falls off with distance, and the density that follows. Lengths are in any one unit.
 */
package org.codend.statistics.distance;
