package org.codend.model.survey;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoublePredicate;
import org.codend.model.fishery.Fields;

/** Checks the cells of one row of a side table. */
record SideRow(Fields row, BiConsumer<String, String> faults) {

  void checkSighting() {
    checkPositive("size");
    checkPositive("altitude");
    checkNumber("angle", x -> x >= 0 && x < 90, "degrees from straight down, from 0 to under 90");
    for (String column : List.of("distance", "distance_from", "distance_to")) {
      checkNumber(column, x -> x >= 0, "a distance of 0 or more; leave out the sign of the side");
    }
    boolean from = row.get("distance_from") != null;
    boolean to = row.get("distance_to") != null;
    if (row.get("distance") == null && row.get("angle") == null && !(from && to)) {
      faults.accept("distance", "is empty; give distance, angle, or distance_from and distance_to");
    }
    row.number("distance_from")
        .ifPresent(near -> checkNumber("distance_to", far -> far > near, "above distance_from"));
  }

  void checkOutcome() {
    checkPositive("tow_minutes");
    String died = row.get("died");
    if (died != null && Outcome.died(died).isEmpty()) {
      faults.accept("died", "\"" + died + "\" is not an outcome; write yes or no, or 1 or 0");
    }
  }

  void checkTowTime() {
    checkPositive("tow_minutes");
    checkNumber("tows", x -> x >= 1 && x <= 1e6 && x % 1 == 0, "a whole number from 1 to 1000000");
  }

  void checkPositive(String column) {
    checkNumber(column, x -> x > 0, "a number above 0");
  }

  private void checkNumber(String column, DoublePredicate allowed, String wanted) {
    String text = row.get(column);
    if (text != null && row.number(column).stream().noneMatch(allowed)) {
      faults.accept(column, "\"" + text + "\" must be " + wanted);
    }
  }
}
