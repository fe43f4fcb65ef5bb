package org.codend.examples.dolphins;

import java.util.List;
import java.util.Locale;
import org.codend.examples.Draws;

/** A made-up trawler. Small ones tow two nets and stay near the shore. */
record Vessel(
    String id, int lengthFeet, String hull, int nets, int excluderInches, String retrieval) {
  private static final int SMALL_FEET = 60;

  static Vessel draw(int number, Draws draws) {
    int length =
        draws.chance(0.2) ? draws.between(38, SMALL_FEET - 1) : draws.between(SMALL_FEET, 92);
    boolean small = length < SMALL_FEET;
    return new Vessel(
        String.format(Locale.ROOT, "V%03d", number),
        length,
        draws.chance(small ? 0.3 : 0.85)
            ? "steel"
            : draws.oneOf(List.of("fiberglass", "fiberglass", "wood")),
        small ? 2 : 4,
        draws.between(32, 50),
        draws.chance(0.8) ? "winch" : "hand");
  }

  boolean canFish(Voyage voyage) {
    return lengthFeet >= SMALL_FEET
        || voyage.legs().stream().noneMatch(leg -> leg.cell().offshore());
  }
}
