package org.codend.ingest.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SchemaTest {
  /** Run with -Dcodend.rewrite=true after changing {@link FisheryFile}. */
  @Test
  void theShippedSchemaIsCurrent() throws IOException {
    Path shipped = Path.of(System.getProperty("codend.root"), "docs/schemas/fishery.schema.json");
    if (Boolean.getBoolean("codend.rewrite")) {
      Files.writeString(shipped, FisheryFile.schema());
    }
    assertThat(shipped).content().isEqualTo(FisheryFile.schema());
  }
}
