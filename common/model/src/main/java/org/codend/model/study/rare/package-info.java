/** The study's settings for rare takes, sparse strata, planning and the current season. */
package org.codend.model.study.rare;
