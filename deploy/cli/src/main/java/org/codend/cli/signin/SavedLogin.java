package org.codend.cli.signin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.codend.cli.stack.Home;
import org.codend.cli.stack.PrivateFiles;
import org.codend.cli.terminal.Failure;
import org.codend.cli.terminal.Progress;
import org.codend.model.Json;

/** A person's session with a remote deployment, kept in a private file until they log out. */
public record SavedLogin(URI deployment, Issuer issuer, String refreshToken) {
  private static final String REMEDY = "Run `codend login` again.";

  public static void create(Home home, URI deployment, Issuer issuer, Progress progress)
      throws IOException {
    Grant grant = DeviceFlow.run(issuer, progress);
    grant.tokenOrFail(REMEDY);
    if (grant.refreshToken() == null) {
      throw new Failure(
          "The realm gave no refresh token. Turn them on for the client "
              + DeviceFlow.CLIENT
              + ".");
    }
    new SavedLogin(deployment, issuer, grant.refreshToken()).save(home);
  }

  public static Optional<SavedLogin> find(Home home) throws IOException {
    return Files.exists(file(home))
        ? Optional.of(Json.read(Files.readAllBytes(file(home)), SavedLogin.class))
        : Optional.empty();
  }

  /** Forgets the session here, then ends it at the realm. */
  public void end(Home home) throws IOException {
    Files.delete(file(home));
    issuer.post("revoke", Map.of("client_id", DeviceFlow.CLIENT, "token", refreshToken)).orFail();
  }

  /** A fresh token. The file is read each time, because a realm may rotate refresh tokens. */
  static Grant refresh(Home home) {
    try {
      SavedLogin login =
          find(home).orElseThrow(() -> new Failure("You have logged out. " + REMEDY));
      Grant grant =
          login.issuer.grant(
              Map.of(
                  "grant_type", "refresh_token",
                  "client_id", DeviceFlow.CLIENT,
                  "refresh_token", login.refreshToken));
      grant.tokenOrFail(REMEDY);
      if (grant.refreshToken() != null) {
        new SavedLogin(login.deployment, login.issuer, grant.refreshToken()).save(home);
      }
      return grant;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void save(Home home) throws IOException {
    PrivateFiles.write(file(home), Json.text(this));
  }

  private static Path file(Home home) {
    return home.folder().resolve("login.json");
  }
}
