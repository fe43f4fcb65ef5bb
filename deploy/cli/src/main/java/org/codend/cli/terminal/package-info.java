/** What the command says to a person: progress, tables and failures. */
package org.codend.cli.terminal;
