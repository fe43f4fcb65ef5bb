/** One stack for the whole run, and what tests do to it. Start from {@code SystemTest}. */
package org.codend.system.harness;
