package org.codend.report.web;

import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Set;

/**
 * What protects a signed-in browser from other sites. A write that rests on the session cookie must
 * carry a header that no other site can make a browser send, since this service allows no
 * cross-origin requests.
 */
@ApplicationScoped
class BrowserGuard {
  private static final int BEFORE_SIGN_IN = 400;
  private static final Set<HttpMethod> READS = Set.of(HttpMethod.GET, HttpMethod.HEAD);
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; font-src 'self';"
          + " connect-src 'self'; frame-src 'self'; base-uri 'none'; form-action 'self';"
          + " frame-ancestors 'none'";

  void install(@Observes Filters filters) {
    filters.register(BrowserGuard::guard, BEFORE_SIGN_IN);
  }

  private static void guard(RoutingContext context) {
    context.addHeadersEndHandler(ignored -> addDefaults(context));
    HttpServerRequest request = context.request();
    if (!READS.contains(request.method())
        && request.headers().contains("Cookie")
        && !request.headers().contains("Authorization")
        && !request.headers().contains("X-Requested-With")) {
      Refusals.send(
          context,
          403,
          "A change made with a session cookie must carry the header X-Requested-With. Scripts should send a bearer token instead.");
      return;
    }
    context.next();
  }

  private static void addDefaults(RoutingContext context) {
    var headers = context.response().headers();
    headers.set("Referrer-Policy", "same-origin");
    if (!headers.contains("Content-Security-Policy")) {
      headers.set("Content-Security-Policy", POLICY);
    }
    String path = context.normalizedPath();
    if (path.startsWith("/assets/")) {
      headers.set("Cache-Control", "no-cache");
    } else if (context.response().getStatusCode() < 400
        && (path.startsWith("/webjars/") || path.startsWith("/fonts/"))) {
      headers.set("Cache-Control", "max-age=86400");
    } else {
      headers.set("Cache-Control", "no-store");
    }
  }
}
