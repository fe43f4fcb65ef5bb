/** Lays a report out on A4 pages, and paints its drawings as vectors. */
package org.codend.report.documents.pdf;
