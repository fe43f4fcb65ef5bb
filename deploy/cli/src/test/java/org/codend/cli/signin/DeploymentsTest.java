package org.codend.cli.signin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.codend.cli.stack.Home;
import org.codend.model.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DeploymentsTest {
  @TempDir Path folder;

  private Deployments with(Map<String, String> environment) {
    return new Deployments(new Home(folder), environment);
  }

  @Test
  void theLocalStackIsTheDefault() throws IOException {
    assertThat(with(Map.of()).chosen().address()).hasToString("http://localhost:8080");
  }

  @Test
  void aSavedLoginIsNotOfferedToAnotherAddress() throws IOException {
    URI saved = URI.create("https://codend.example.org");
    Files.write(
        folder.resolve("login.json"),
        Json.bytes(new SavedLogin(saved, new Issuer(saved), "secret")));

    assertThat(with(Map.of()).chosen().address()).isEqualTo(saved);
    assertThatThrownBy(with(Map.of("CODEND_URL", "https://other.example.org"))::chosen)
        .hasMessageContaining("no credentials");
  }

  @Test
  void aTokenNeverLeavesTheMachineInTheClear() {
    assertThatThrownBy(() -> Issuer.trusted("http://codend.example.org"))
        .hasMessageContaining("https://");
    assertThat(Issuer.trusted("http://localhost:9000/")).hasToString("http://localhost:9000");
  }
}
