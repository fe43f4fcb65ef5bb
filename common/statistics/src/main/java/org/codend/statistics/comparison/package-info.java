/**
 * Tests of whether trips or tows with takes differ from those without (Soldevilla et al. 2015), and
 * the adjustment for running many of them.
 */
package org.codend.statistics.comparison;
