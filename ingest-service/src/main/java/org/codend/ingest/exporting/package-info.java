/** Writes data back out as files: a dry run's rows, and a fishery's folder at any version. */
package org.codend.ingest.exporting;
