/** The synthetic records of the southeast-turtles example, drawn around Epperly et al. (2002). */
package org.codend.examples.turtles;
