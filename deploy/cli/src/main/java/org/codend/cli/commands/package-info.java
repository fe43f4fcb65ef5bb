/** One class for each subcommand. */
package org.codend.cli.commands;
