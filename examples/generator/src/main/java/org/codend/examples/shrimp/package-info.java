/** The two fish examples of the Gulf shrimp fishery, which share its strata and its effort. */
package org.codend.examples.shrimp;
