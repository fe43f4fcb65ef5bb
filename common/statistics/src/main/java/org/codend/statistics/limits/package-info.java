/** Limits on the mortality that a stock can bear. */
package org.codend.statistics.limits;
