/**
 * Every write to a fishery. Files become sheets of cells ({@code reading}), sheets become rows of
 * canonical values ({@code tables}, {@code values}), rows are compared with what the fishery holds
 * ({@code planning}, {@code checking}), and the difference is stored with its events ({@code
 * submitting}, {@code store}).
 */
package org.codend.ingest;
