/** Poisson regression trees on one covariate, which find cut points and group levels. */
package org.codend.statistics.tree;
