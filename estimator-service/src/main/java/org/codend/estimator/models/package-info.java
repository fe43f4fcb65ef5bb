/**
 * Delta estimators, reference years and regression models of catch rates. The classes here give the
 * engine its rates; {@code fitting} turns observations into fitted models, and {@code diagnostics}
 * says how far to trust them.
 */
package org.codend.estimator.models;
