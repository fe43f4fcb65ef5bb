/** What a report says, section by section, before it is set as HTML or PDF. */
package org.codend.report.documents.content;
