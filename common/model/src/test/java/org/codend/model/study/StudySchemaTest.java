package org.codend.model.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class StudySchemaTest {
  /** Run with -Dcodend.rewrite=true after changing a record of the study. */
  @Test
  void theShippedSchemaIsCurrent() throws IOException {
    Path shipped = Path.of(System.getProperty("codend.root"), "docs/schemas/study.schema.json");
    if (Boolean.getBoolean("codend.rewrite")) {
      Files.writeString(shipped, StudyFile.schema());
    }
    assertThat(shipped).content().isEqualTo(StudyFile.schema());
  }
}
