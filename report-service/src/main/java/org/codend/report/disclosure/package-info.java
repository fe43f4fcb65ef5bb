/**
 * Who may see what. Pages, streams and files are made from an {@link
 * org.codend.report.disclosure.Edition}, never from a stored result, and {@link
 * org.codend.report.disclosure.Disclosure} alone decides what a viewer's edition lacks.
 */
package org.codend.report.disclosure;
