/** A tow or a fleet row as a study reads it, and the account of what became of each. */
package org.codend.strata.rows;
