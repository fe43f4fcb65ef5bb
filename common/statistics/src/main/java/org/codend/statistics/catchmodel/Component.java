package org.codend.statistics.catchmodel;

import java.util.function.DoubleBinaryOperator;
import org.codend.statistics.glm.Family;
import org.codend.statistics.glm.Response;

/**
 * One regression of a catch model.
 *
 * @param name what it explains
 * @param estimatesDispersion whether standard errors and tests use Pearson's dispersion, or 1
 * @param factor its factor of the rate, from its predictor and its auxiliary parameter
 */
public record Component(
    String name,
    Family family,
    Response response,
    boolean estimatesDispersion,
    DoubleBinaryOperator factor) {}
