/** How many observers a programme needs, and in which strata. */
package org.codend.statistics.planning;
