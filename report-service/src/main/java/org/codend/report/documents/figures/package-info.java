/**
 * Charts as plain shapes. The same drawing becomes SVG in HTML and vector paths in PDF, with no
 * need of system fonts or a graphics toolkit.
 */
package org.codend.report.documents.figures;
