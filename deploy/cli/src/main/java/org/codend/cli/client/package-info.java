/** The calls that the command makes to the HTTP API of a deployment. */
package org.codend.cli.client;
