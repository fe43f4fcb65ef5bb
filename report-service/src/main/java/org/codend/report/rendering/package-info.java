/** Renders each study's newest result as documents, on one thread and at a steady pace. */
package org.codend.report.rendering;
