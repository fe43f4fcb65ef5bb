/** Trips and fleet effort after a study's filters and strata have been applied. */
package org.codend.model.strata;
