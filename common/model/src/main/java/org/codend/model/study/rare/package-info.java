/** Study settings for rare takes, sparse strata, observer planning and the running season. */
package org.codend.model.study.rare;
