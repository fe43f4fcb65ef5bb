package org.codend.cli.signin;

import java.time.Instant;
import java.util.function.Supplier;

/** A token that is fetched when first needed, and again when half its life is gone. */
final class RenewedToken implements Supplier<String> {
  private final Supplier<Grant> source;
  private String token = "";
  private Instant renewal = Instant.MIN;

  RenewedToken(Supplier<Grant> source) {
    this.source = source;
  }

  @Override
  public synchronized String get() {
    if (!Instant.now().isBefore(renewal)) {
      Grant grant = source.get();
      token = grant.tokenOrFail("Check the credentials.");
      renewal = Instant.now().plusSeconds(grant.expiresIn() / 2);
    }
    return token;
  }
}
