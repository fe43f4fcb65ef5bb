package org.codend.report.web;

import io.vertx.ext.web.RoutingContext;
import org.codend.service.errors.ErrorReplies;

/** Answers a request whose body may still be on its way. */
final class Refusals {
  private Refusals() {}

  static void send(RoutingContext context, int status, String detail) {
    if (!context.response().headWritten() && !context.response().closed()) {
      ErrorReplies.send(context.response(), status, detail);
      discardBody(context);
    }
  }

  /** A client that is still sending reads no reply until it has finished. */
  static void discardBody(RoutingContext context) {
    if (!context.request().isEnded()) {
      context.request().handler(ignored -> {}).resume();
    }
  }
}
