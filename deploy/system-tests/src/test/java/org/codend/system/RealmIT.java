package org.codend.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.codend.cli.http.Http;
import org.codend.cli.http.Reply;
import org.codend.model.Json;
import org.codend.system.harness.SystemTest;
import org.junit.jupiter.api.Test;

/** The shipped realm, as Keycloak reads it. */
class RealmIT extends SystemTest {
  record Access(List<String> roles) {}

  record Claims(String aud, Access realmAccess, List<String> fisheries) {}

  @Test
  void aTokenNamesItsAudienceRoleAndFisheries() {
    String token = stack.asMemberOf("cod", "observer").token();
    Claims claims =
        Json.read(Base64.getUrlDecoder().decode(token.split("\\.", -1)[1]), Claims.class);

    assertThat(claims)
        .isEqualTo(
            new Claims("codend", new Access(List.of("observer")), List.of("/fisheries/cod")));
  }

  @Test
  void noShippedClientTakesAPassword() {
    URI endpoint = URI.create(stack.home().issuer() + "/protocol/openid-connect/token");
    for (String client : List.of("codend-cli", "codend-dashboard", "admin-cli")) {
      Map<String, String> fields =
          Map.of(
              "grant_type",
              "password",
              "client_id",
              client,
              "client_secret",
              stack.home().secret("dashboard-client"),
              "username",
              "viewer",
              "password",
              stack.password("viewer"));
      Reply reply = Http.send(Http.form(endpoint, fields));

      assertThat(reply.status()).as("%s: %s", client, reply).isIn(400, 401);
    }
  }
}
