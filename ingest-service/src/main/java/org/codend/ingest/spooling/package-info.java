/** Temporary files, so that a submission of any size is handled in bounded memory. */
package org.codend.ingest.spooling;
