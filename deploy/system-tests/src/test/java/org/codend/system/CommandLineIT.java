package org.codend.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.awaitility.Awaitility;
import org.codend.model.api.Receipt;
import org.codend.system.harness.Command;
import org.codend.system.harness.FormBrowser;
import org.codend.system.harness.SystemTest;
import org.codend.system.harness.TestFishery;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the command line does when things go wrong, and how it reaches a remote deployment. */
class CommandLineIT extends SystemTest {
  private TestFishery fishery;

  @BeforeAll
  void loadAFishery() {
    fishery = stack.load(SmallFishery.files());
  }

  @Test
  void aRefusalNamesFileLineAndColumnAndStoresNothing(@TempDir Path folder) throws IOException {
    Path tows =
        Files.writeString(
            folder.resolve("tows.csv"),
            "trip_id,tow_id,date,hours\nA,1,2020-06-01,2\nB,1,2020-02-31,2\n");
    Command.Outcome outcome = stack.codend("submit", fishery.id(), tows.toString());

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains("\ntows.csv line 3, date: ");
    assertUnchanged();
  }

  @Test
  void aDryRunPrintsTheRowsAndStoresNothing(@TempDir Path folder) throws IOException {
    Path tows =
        Files.writeString(
            folder.resolve("tows.csv"), "trip_id,tow_id,date,hours\nA,1,20200601,2\n");

    assertThat(stack.codend("submit", fishery.id(), tows.toString(), "--dry-run").succeeded())
        .contains("trip_id", "2020-06-01");
    assertUnchanged();
  }

  @Test
  void initDraftsAFolderThatLoads(@TempDir Path folder) throws IOException {
    List<String> init = new ArrayList<>(List.of("init"));
    for (Map.Entry<String, String> file : SmallFishery.files().entrySet()) {
      if (file.getKey().endsWith(".csv")) {
        init.add(Files.writeString(folder.resolve(file.getKey()), file.getValue()).toString());
      }
    }
    stack.codend(init.toArray(String[]::new)).succeeded();
    assertThat(stack.codend("init", folder.toString()).err()).contains("exists already");
    Command.Outcome loaded = stack.codend("load", folder.toString());

    loaded.succeeded();
    assertThat(loaded.err()).containsPattern("The results of \\S+ include data version");
  }

  @Test
  void aJobSignsInWithClientCredentials(@TempDir Path home) {
    String client = "job-" + fishery.id();
    stack.users().addJob(client, "viewer");
    Command job =
        stack
            .command()
            .with("CODEND_HOME", home.toString())
            .with("CODEND_URL", stack.address().toString())
            .with("CODEND_CLIENT_ID", client);

    assertThat(
            job.with("CODEND_CLIENT_SECRET", stack.password("viewer"))
                .run("estimates", fishery.id(), "seals")
                .succeeded())
        .contains("Seals");
    assertThat(
            job.with("CODEND_CLIENT_SECRET", "mistyped")
                .run("estimates", fishery.id(), "seals")
                .err())
        .contains("Sign-in was refused");
  }

  @Test
  void aPersonSignsInByDeviceFlowAndOutAgain(@TempDir Path home) throws Exception {
    Command person = stack.command().with("CODEND_HOME", home.toString());
    Command.Running login = person.start("login", stack.address().toString());
    try {
      Matcher offer =
          Awaitility.await()
              .atMost(Duration.ofMinutes(1))
              .until(
                  () -> Pattern.compile("Open (\\S+) and").matcher(login.errSoFar()),
                  Matcher::find);
      agree(URI.create(offer.group(1)));
      login.finish().succeeded();
    } finally {
      login.process().destroy();
    }

    assertThat(Files.getPosixFilePermissions(home.resolve("login.json")))
        .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    assertThat(person.run("estimates", fishery.id(), "seals").succeeded()).contains("Seals");
    person.run("logout").succeeded();
    assertThat(person.run("estimates", fishery.id(), "seals").err())
        .contains("There is no local stack");
  }

  private void assertUnchanged() {
    Receipt receipt = fishery.send(SmallFishery.trips(0, 1));
    assertThat(receipt.changed()).isFalse();
    assertThat(receipt.version()).isEqualTo(1);
  }

  /** Does what a person does in the browser: signs in, then grants access. */
  private void agree(URI page) {
    FormBrowser browser = new FormBrowser();
    browser.submit(
        browser.signIn(page, "viewer", stack.password("viewer")), Map.of("accept", "Yes"));
  }
}
