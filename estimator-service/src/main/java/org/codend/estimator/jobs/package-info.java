/** From stratified events to published results. Computing never holds up the consumer. */
package org.codend.estimator.jobs;
