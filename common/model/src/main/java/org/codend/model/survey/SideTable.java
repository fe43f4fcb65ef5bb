package org.codend.model.survey;

import java.util.Comparator;
import java.util.List;
import org.codend.model.fishery.Fields;

/**
 * Rows that pass through to the estimator as they were submitted.
 *
 * @param survey the rows' {@code survey_id}, or empty; rows sent for a survey replace that survey's
 */
public record SideTable(SideKind kind, String survey, List<Fields> rows) {
  public SideTable {
    rows = rows.stream().sorted(Comparator.comparing(Fields::toString)).toList();
  }
}
