/**
 * Reads one cell as a number, date, time, position or measure, and gives its canonical text. A cell
 * that could mean two things is never guessed at: the {@link org.codend.ingest.values.BadValue}
 * says which setting would decide it.
 */
package org.codend.ingest.values;
