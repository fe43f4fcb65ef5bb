/** Sets a report as HTML that is also well-formed XML, which is what the PDF renderer reads. */
package org.codend.report.documents.html;
