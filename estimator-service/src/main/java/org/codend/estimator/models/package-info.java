/** Delta estimators, reference years and regression models of catch rates. */
package org.codend.estimator.models;
