/** From captures to deaths. */
package org.codend.estimator.deaths;
