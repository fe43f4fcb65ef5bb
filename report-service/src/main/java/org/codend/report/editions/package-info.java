/** A study's result as each audience may see it, and the short forms that are derived from it. */
package org.codend.report.editions;
