package org.codend.examples.gillnet;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SoundGillnetTest {
  @Test
  void writesTheCommittedFiles(@TempDir Path examples) {
    SoundGillnet.main(new String[] {examples.toString()});

    Path committed = Path.of(System.getProperty("codend.root"), "examples");
    for (String table : List.of("fleet-effort.csv", "tows.csv", "catches.csv")) {
      Path file = Path.of("sound-gillnet", table);
      assertThat(examples.resolve(file)).hasSameBinaryContentAs(committed.resolve(file));
    }
  }
}
