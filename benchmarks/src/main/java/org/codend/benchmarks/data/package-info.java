/** The examples as benchmark data: copied, sent trip by trip, or estimated without the services. */
package org.codend.benchmarks.data;
