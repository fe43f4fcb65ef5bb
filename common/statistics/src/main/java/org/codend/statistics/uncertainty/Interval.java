package org.codend.statistics.uncertainty;

/** The two ends of a confidence interval. */
public record Interval(double lower, double upper) {}
