package org.codend.examples.turtles;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SoutheastTurtlesTest {
  @Test
  void writesTheCommittedFiles(@TempDir Path examples) {
    SoutheastTurtles.main(new String[] {examples.toString()});
    Path committed = Path.of(System.getProperty("codend.root"), "examples", "southeast-turtles");
    for (String table :
        List.of("tows", "catches", "transects", "sightings", "outcomes", "tow-times")) {
      assertThat(examples.resolve("southeast-turtles").resolve(table + ".csv"))
          .hasSameBinaryContentAs(committed.resolve(table + ".csv"));
    }
  }
}
