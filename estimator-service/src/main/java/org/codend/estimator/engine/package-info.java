/**
 * From a study's data to its result, with no framework and no I/O.
 *
 * <p>{@link org.codend.estimator.engine.Engine} makes a {@link
 * org.codend.estimator.engine.ScenarioRun} of each scenario. A run fits rates when they are first
 * asked for and sums totals on demand. Methods and analyses read the run, and write tables, charts,
 * findings and method notes in its {@link org.codend.estimator.engine.Notebook}. A run belongs to
 * one thread.
 */
package org.codend.estimator.engine;
