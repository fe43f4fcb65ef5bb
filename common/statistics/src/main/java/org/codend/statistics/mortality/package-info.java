/** The chance that an animal held in a net dies, against tow time (Epperly et al. 2002). */
package org.codend.statistics.mortality;
