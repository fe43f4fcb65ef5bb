/**
 * The one address that browsers and scripts use: pages, sign-in, and a gateway to the other
 * services.
 */
package org.codend.report.web;
