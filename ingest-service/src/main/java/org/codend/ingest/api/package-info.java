/** The HTTP routes under /api/ingest. Each runs on a worker thread and checks its caller first. */
package org.codend.ingest.api;
