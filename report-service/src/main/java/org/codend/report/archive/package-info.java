/** Past versions of a study: those still kept, and those published, which are frozen for good. */
package org.codend.report.archive;
