/** Tidy tables at full precision, written as CSV or as the sheets of a workbook. */
package org.codend.report.documents.sheets;
