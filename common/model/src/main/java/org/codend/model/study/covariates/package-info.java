/** Columns that a study derives from others, from grids and areas, or from the sun. */
package org.codend.model.study.covariates;
