package org.codend.cli.signin;

import org.codend.cli.terminal.Failure;
import org.jspecify.annotations.Nullable;

/** What an OAuth token endpoint answers: tokens, or an error. */
record Grant(
    @Nullable String accessToken,
    @Nullable String refreshToken,
    long expiresIn,
    @Nullable String error,
    @Nullable String errorDescription) {

  String tokenOrFail(String remedy) {
    if (accessToken == null) {
      String reason = errorDescription == null ? error : errorDescription;
      throw new Failure("Sign-in was refused: " + reason + ". " + remedy);
    }
    return accessToken;
  }
}
