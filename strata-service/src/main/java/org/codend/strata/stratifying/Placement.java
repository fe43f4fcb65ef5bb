package org.codend.strata.stratifying;

import java.util.List;
import org.codend.model.fishery.Fields;
import org.codend.model.strata.Stratum;

/**
 * Where a row that passed the study's filters falls.
 *
 * @param stratum with {@link Stratum#UNKNOWN} for each level that could not be found
 * @param gaps why each of those could not be
 * @param remarks the source of each covariate
 * @param values the columns that go on to the estimator
 */
record Placement(Stratum stratum, List<String> gaps, List<String> remarks, Fields values) {}
