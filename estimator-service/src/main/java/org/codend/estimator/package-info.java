/** Keeps each study's stratified data, and turns it into rates, totals, intervals and limits. */
package org.codend.estimator;
