package org.codend.model.study.effort;

import java.util.List;
import org.codend.model.binding.Doc;
import org.codend.model.study.ColumnUse;
import org.codend.model.study.Section;
import org.jspecify.annotations.Nullable;

/** The effort of an observed tow. */
public record ObservedEffort(
    @Doc("The column that holds it.") String column,
    @Doc("Its unit.") @Nullable String unit,
    @Doc("Raise each trip's effort for the tows that were watched for takes but not recorded.")
        boolean addUnobservedTows)
    implements Section {
  @Override
  public List<ColumnUse> columns() {
    return List.of(ColumnUse.read(ColumnUse.Source.TOWS, column));
  }
}
