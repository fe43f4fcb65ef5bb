/** The service's routes: the trips behind a rate, and its dead letters. */
package org.codend.estimator.api;
