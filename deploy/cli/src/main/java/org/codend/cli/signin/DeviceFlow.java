package org.codend.cli.signin;

import java.time.Duration;
import java.util.Map;
import org.codend.cli.http.Wire;
import org.codend.cli.stack.Waiting;
import org.codend.cli.terminal.Progress;

/** Signs a person in through their browser, on this machine or another (RFC 8628). */
final class DeviceFlow {
  static final String CLIENT = "codend-cli";
  private static final Duration SLOWER = Duration.ofSeconds(5);

  private record Offer(
      String deviceCode, String userCode, String verificationUriComplete, long interval) {}

  private DeviceFlow() {}

  /** Returns when the person has agreed or refused, or the code has expired. */
  static Grant run(Issuer issuer, Progress progress) {
    Offer offer =
        Wire.read(issuer.post("auth/device", Map.of("client_id", CLIENT)).orFail(), Offer.class);
    progress.say(
        "Open "
            + offer.verificationUriComplete()
            + " and sign in. The code is "
            + offer.userCode());
    Map<String, String> question =
        Map.of(
            "grant_type",
            "urn:ietf:params:oauth:grant-type:device_code",
            "client_id",
            CLIENT,
            "device_code",
            offer.deviceCode());
    Duration interval = Duration.ofSeconds(Math.max(1, offer.interval()));
    while (true) {
      Waiting.pause(interval);
      Grant grant = issuer.grant(question);
      if ("slow_down".equals(grant.error())) {
        interval = interval.plus(SLOWER);
      } else if (!"authorization_pending".equals(grant.error())) {
        return grant;
      }
    }
  }
}
