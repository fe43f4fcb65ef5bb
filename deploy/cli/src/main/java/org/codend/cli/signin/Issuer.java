package org.codend.cli.signin;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Map;
import java.util.Set;
import org.codend.cli.http.Http;
import org.codend.cli.http.Reply;
import org.codend.cli.http.Wire;
import org.codend.cli.terminal.Failure;

/** A Keycloak realm's OpenID Connect endpoints. */
public record Issuer(URI address) {
  private static final String ENDPOINTS = "/protocol/openid-connect/";
  private static final Set<String> LOOPBACK = Set.of("localhost", "127.0.0.1", "[::1]");

  /** The realm to which the deployment sends a browser that has not signed in. */
  public static Issuer of(URI deployment) {
    Reply reply =
        Http.send(Http.request(deployment.resolve("/")).header("Accept", "text/html").build());
    String location = reply.header("Location");
    if (!location.contains(ENDPOINTS)) {
      throw new Failure(
          deployment
              + " does not lead to a sign-in page. Check the address, or set CODEND_ISSUER to the realm's.");
    }
    return new Issuer(trusted(location.substring(0, location.indexOf(ENDPOINTS))));
  }

  /** The address, if secrets can be sent to it: over TLS, or within this machine. */
  public static URI trusted(String address) {
    try {
      URI uri = new URI(address.strip().replaceAll("/+$", ""));
      boolean local =
          "http".equals(uri.getScheme()) && LOOPBACK.contains(String.valueOf(uri.getHost()));
      if (local || ("https".equals(uri.getScheme()) && uri.getHost() != null)) {
        return uri;
      }
    } catch (URISyntaxException e) {
      throw new Failure(address + " is not an address: " + e.getReason() + ".", e);
    }
    throw new Failure(
        "Give an address that starts with https://, not "
            + address
            + ". A token sent in the clear can be stolen.");
  }

  Reply post(String endpoint, Map<String, String> fields) {
    return Http.send(Http.form(URI.create(address + ENDPOINTS + endpoint), fields));
  }

  Grant grant(Map<String, String> fields) {
    return Wire.read(post("token", fields), Grant.class);
  }
}
