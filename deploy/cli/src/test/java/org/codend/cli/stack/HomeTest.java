package org.codend.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.codend.cli.terminal.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HomeTest {
  @TempDir Path folder;

  private Site site(String home) {
    Progress silent = new Progress(new PrintWriter(Writer.nullWriter()));
    return new Site(new Installation(folder), new Home(folder.resolve(home)), silent);
  }

  private Site siteWithData() throws IOException {
    Site site = site("old");
    site.home().prepare(9000);
    Files.createDirectories(site.home().data().resolve("empty"));
    Files.writeString(site.home().data().resolve("table"), "rows");
    return site;
  }

  @Test
  void secretsArePrivateDifferByHomeAndSurviveAChangeOfPorts() throws IOException {
    Home home = site("one").home();
    Home other = site("other").home();
    home.prepare(8080);
    other.prepare(8080);
    String password = home.password("analyst");
    home.prepare(9000);

    assertThat(home.password("analyst"))
        .isEqualTo(password)
        .isNotEqualTo(other.password("analyst"));
    assertThat(home.port(Part.INGEST)).isEqualTo(9001);
    assertThat(Files.getPosixFilePermissions(home.secretsFile()))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
  }

  @Test
  void aTakenPortIsNamedBeforeAnythingStarts() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      int port = taken.getLocalPort();

      assertThatThrownBy(() -> new Stack(site("home")).up(List.of(Part.REPORT), port))
          .hasMessageContaining("Port " + port + ", which report needs, is taken");
    }
  }

  @Test
  void aReusedProcessIdIsNotMistakenForTheStacks() throws IOException {
    Site site = site("home");
    PrivateFiles.writeProperties(
        site.home().run("kafka.pid"), Map.of("pid", Long.toString(ProcessHandle.current().pid())));

    assertThat(new Stack(site).isAnyRunning()).isFalse();
  }

  @Test
  void aProgramIsInstalledAgainOnlyWhenItsContentChanges() throws IOException {
    Path jar =
        Files.writeString(Files.createDirectory(folder.resolve("built")).resolve("a.jar"), "one");
    Program program = new Program(jar.getParent(), folder.resolve("installed"));
    program.install(program::copy);
    Path witness = Files.createFile(program.folder().resolve("witness"));

    Files.writeString(jar, "one");
    program.install(program::copy);
    assertThat(witness).exists();

    Files.writeString(jar, "two");
    program.install(program::copy);
    assertThat(program.folder().resolve("a.jar")).hasContent("two");
  }

  @Test
  void aBackupRestoresToANewHomeButNeverOverData() throws IOException {
    Site old = siteWithData();
    Site fresh = site("new");
    Path backup = folder.resolve("backup.tar.gz");
    new Backups(old).save(backup);
    new Backups(fresh).restore(backup);

    assertThat(fresh.home().data().resolve("table")).hasContent("rows");
    assertThat(fresh.home().data().resolve("empty")).isDirectory();
    assertThat(fresh.home().password("admin")).isEqualTo(old.home().password("admin"));
    assertThatThrownBy(() -> new Backups(old).restore(backup))
        .hasMessageContaining("holds data already");
  }

  @Test
  void aTruncatedBackupRestoresNothing() throws IOException {
    Path backup = folder.resolve("backup.tar.gz");
    new Backups(siteWithData()).save(backup);
    byte[] whole = Files.readAllBytes(backup);
    Files.write(backup, Arrays.copyOf(whole, whole.length - 4));
    Site fresh = site("new");

    assertThatThrownBy(() -> new Backups(fresh).restore(backup)).hasMessageContaining("is damaged");
    assertThat(fresh.home().data()).doesNotExist();
    assertThat(fresh.home().exists()).isFalse();
  }
}
