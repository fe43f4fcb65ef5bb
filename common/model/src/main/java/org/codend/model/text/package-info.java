/** How people's words and numbers are compared, corrected and written back to them. */
package org.codend.model.text;
