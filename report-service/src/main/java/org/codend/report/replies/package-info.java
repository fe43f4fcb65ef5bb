/** Turns a result into HTTP replies, the same way for current and for past versions. */
package org.codend.report.replies;
