/** Every read of results: the API, the live stream, the dashboard, documents and the archive. */
package org.codend.report;
