/** How a large result is sent and stored as its difference from an earlier one. */
package org.codend.model.patches;
