/**
 * The routes for what is current: who is asking, their fisheries, and each study's newest result.
 */
package org.codend.report.current;
