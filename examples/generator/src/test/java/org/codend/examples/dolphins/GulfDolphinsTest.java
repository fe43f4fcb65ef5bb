package org.codend.examples.dolphins;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GulfDolphinsTest {
  @Test
  void writesTheCommittedFiles(@TempDir Path examples) {
    GulfDolphins.main(new String[] {examples.toString()});

    for (String table : List.of("trips.csv", "tows.csv", "catches.csv")) {
      assertThat(examples.resolve("gulf-dolphins").resolve(table))
          .hasSameBinaryContentAs(
              Path.of(System.getProperty("codend.root"), "examples", "gulf-dolphins", table));
    }
  }
}
