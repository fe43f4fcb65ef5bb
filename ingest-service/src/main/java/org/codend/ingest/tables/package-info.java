/**
 * Reads a sheet as one of a fishery's tables: finds its header, tells which table it is, applies
 * fishery.yaml, and gives rows of canonical values.
 */
package org.codend.ingest.tables;
