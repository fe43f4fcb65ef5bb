/** Replies of the HTTP API that both a service and the command line need. */
package org.codend.model.api;
