/** The {@code codend} command: a client of the HTTP API, and the keeper of the local stack. */
package org.codend.cli;
