package org.codend.examples.turtles;

import java.nio.file.Path;
import org.codend.examples.Draws;

/** Writes the tables that the study {@code what-if} reads. Each row is marked synthetic. */
public final class SoutheastTurtles {
  static final String ORIGIN = "synthetic";

  private SoutheastTurtles() {}

  /** Takes the folder that holds the examples. */
  public static void main(String[] arguments) {
    Path folder = Path.of(arguments[0], "southeast-turtles");
    new ObservedTows(new Draws(1)).write(folder);
    new AerialSurvey(new Draws(2)).write(folder);
    new Submergence(new Draws(3)).write(folder);
  }
}
