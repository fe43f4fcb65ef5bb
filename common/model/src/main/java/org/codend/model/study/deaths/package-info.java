/**
 * The study's sections for filling unobserved strata, turning captures into deaths, and testing
 * risk factors.
 */
package org.codend.model.study.deaths;
