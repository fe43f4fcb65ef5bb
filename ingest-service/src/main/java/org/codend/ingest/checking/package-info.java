/**
 * What makes a row unacceptable, and what makes it doubtful. The first is refused; the second is
 * stored with a warning.
 */
package org.codend.ingest.checking;
