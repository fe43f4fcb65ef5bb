package org.codend.model.survey;

import java.util.Optional;
import org.codend.model.text.Names;

/** The words of the {@code died} column. Comatose counts as dead, as in Epperly et al. (2002). */
public final class Outcome {
  private Outcome() {}

  /** Empty for a word that is not an outcome. */
  public static Optional<Boolean> died(String text) {
    return switch (Names.fold(text)) {
      case "1", "yes", "y", "true", "dead", "comatose" -> Optional.of(true);
      case "0", "no", "n", "false", "alive" -> Optional.of(false);
      default -> Optional.empty();
    };
  }
}
