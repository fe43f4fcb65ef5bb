/**
 * Writes the synthetic files of the examples from published totals and a fixed seed. Each example
 * has a class whose {@code main} takes the examples folder.
 */
package org.codend.examples;
