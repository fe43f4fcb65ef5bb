/**
 * Works out what a submission would change, without changing anything. The resulting {@link
 * org.codend.ingest.planning.Plan} is either committed or, in a dry run, only reported.
 */
package org.codend.ingest.planning;
