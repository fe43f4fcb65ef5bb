/** Renders the Helm chart with no cluster, for the chart's own tests and for the system tests. */
package org.codend.chart;
