package org.codend.cli.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FisheryFolderTest {
  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  @Test
  void sendsDataAndNamesWhatItPassesOver() throws IOException {
    for (String name :
        List.of(
            "Tows.CSV",
            "studies/a.yaml",
            "README.md",
            "~$tows.xlsx",
            ".git/x.json",
            "plot.R",
            "old/2019/tows.csv")) {
      write(name, "");
    }
    FisheryFolder read = FisheryFolder.read(folder);

    assertThat(read.upload().files())
        .extracting(Upload.NamedFile::name)
        .containsExactly("Tows.CSV", "studies/a.yaml");
    assertThat(read.passedOver()).containsExactly("old/2019", "plot.R");
  }

  @Test
  void aTableNamedLikeALicenceIsStillData() throws IOException {
    write("licensed-fleet-effort.csv", "");
    write("LICENSE.txt", "");

    assertThat(FisheryFolder.read(folder).upload().files())
        .extracting(Upload.NamedFile::name)
        .containsExactly("licensed-fleet-effort.csv");
  }

  @Test
  void theIdIsReadAsWrittenInAnyEncoding() throws IOException {
    for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      Files.writeString(
          folder.resolve("fishery.yaml"), "\ufefftitle: Baía\r\nid: 007 # ours\r\n", charset);
      assertThat(FisheryFolder.read(folder).id()).isEqualTo("007");
    }
    Files.writeString(
        folder.resolve("fishery.yaml"), "title: Baía\nid: bay\n", StandardCharsets.ISO_8859_1);
    assertThat(FisheryFolder.read(folder).id()).isEqualTo("bay");
  }

  @Test
  void aDraftIsNamedAfterItsFolder() throws IOException {
    write("Baia Trawl (2020)/tows.csv", "");

    assertThat(FisheryFolder.read(folder.resolve("Baia Trawl (2020)/.")).proposedId())
        .isEqualTo("baia-trawl-2020");
  }

  @Test
  void aMissingDescriptionPointsToInit() throws IOException {
    write("tows.csv", "");

    assertThatThrownBy(FisheryFolder.read(folder)::id).hasMessageContaining("codend init");
  }
}
