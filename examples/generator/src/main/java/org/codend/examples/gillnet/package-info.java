/** A made-up gillnet fishery with rare takes, thin strata and a season in progress. */
package org.codend.examples.gillnet;
