package org.codend.ingest.planning;

import java.util.function.Supplier;
import org.codend.ingest.settings.TableKind;
import org.codend.model.fishery.Fields;
import org.codend.model.fishery.Trip;

/** Is shown a submission's rows as they were understood, changed or not. */
public interface Preview {
  Preview NONE =
      new Preview() {
        @Override
        public void trip(Trip trip) {}

        @Override
        public void row(TableKind table, Supplier<Fields> row) {}
      };

  void trip(Trip trip);

  /** A row of fleet effort or of a side table. */
  void row(TableKind table, Supplier<Fields> row);
}
