package org.codend.model.study.effort;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.codend.model.binding.Doc;
import org.codend.model.binding.Require;
import org.codend.model.study.ColumnUse;
import org.codend.model.study.Objections;
import org.codend.model.study.Section;
import org.codend.model.study.Study;
import org.jspecify.annotations.Nullable;

/** The effort of the whole fleet. */
public record FleetEffort(
    @Doc("The column that holds it.") String column,
    @Doc("Its unit.") @Nullable String unit,
    @Doc("The column with the fleet's trips, for the finite population correction.")
        @Nullable String trips,
    @Doc("The coefficient of variation of the effort.") @Nullable Double cv,
    @Doc(
            "The dimensions across which errors in effort are independent; by default one error is shared.")
        List<String> cvBy)
    implements Section {
  public FleetEffort {
    Require.notNegative("cv", cv);
  }

  @Override
  public List<ColumnUse> columns() {
    return Stream.of(column, trips)
        .filter(Objects::nonNull)
        .map(name -> ColumnUse.read(ColumnUse.Source.FLEET, name))
        .toList();
  }

  @Override
  public void check(Study study, Objections objections) {
    cvBy.forEach(dimension -> study.checkDimension(dimension, objections));
  }
}
