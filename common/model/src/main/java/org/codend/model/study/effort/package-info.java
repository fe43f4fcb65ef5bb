/** The study's effort: which columns hold it, in what units, and how the fleet's is prepared. */
package org.codend.model.study.effort;
