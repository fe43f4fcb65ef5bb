/**
 * Turns files of any supported format into sheets of text cells, streaming and within limits. It
 * knows encodings, separators and archives, and nothing of fisheries.
 */
package org.codend.ingest.reading;
