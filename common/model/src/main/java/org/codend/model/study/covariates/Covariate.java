package org.codend.model.study.covariates;

/** A derived column. */
public record Covariate() {}
