/** The engine against R, each timed from prepared data to intervals. */
package org.codend.benchmarks.computing;
