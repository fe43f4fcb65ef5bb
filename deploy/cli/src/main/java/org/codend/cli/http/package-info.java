/** HTTP requests and replies, with network errors turned into advice. */
package org.codend.cli.http;
