/**
 * Keeps every replica's view of each fishery current, and streams it to clients. A replica that
 * stores an event notifies all the others through PostgreSQL; each then reads what is new.
 */
package org.codend.report.live;
