package org.codend.model.fishery;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;

/**
 * An observed tow, set or haul.
 *
 * @param fields every column but the ids and the date
 * @param unsampled folded names of the species that nobody looked for, or {@link #EVERY_SPECIES}
 * @param catches in a fixed order, whatever order the file had
 */
public record Tow(
    String id, LocalDate date, Fields fields, List<String> unsampled, List<CatchRecord> catches) {
  public static final String EVERY_SPECIES = "*";

  public Tow {
    unsampled = unsampled.stream().distinct().sorted().toList();
    catches =
        catches.stream()
            .sorted(
                Comparator.comparing(CatchRecord::species)
                    .thenComparing(record -> record.fields().toString()))
            .toList();
  }
}
