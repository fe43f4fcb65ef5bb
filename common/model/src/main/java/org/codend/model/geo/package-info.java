/**
 * Grids and areas in degrees of latitude and longitude, read from the text of their files. A file
 * that cannot be read is refused with its line and the cause.
 */
package org.codend.model.geo;
