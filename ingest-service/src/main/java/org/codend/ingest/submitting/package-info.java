/** Commits plans with their events, one at a time for each fishery and a few at a time in all. */
package org.codend.ingest.submitting;
