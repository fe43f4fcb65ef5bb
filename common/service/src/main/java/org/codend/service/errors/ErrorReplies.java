package org.codend.service.errors;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.codend.model.Json;
import org.codend.model.api.ErrorReply;
import org.codend.model.fishery.Problem;
import org.codend.model.fishery.Refusal;
import org.codend.service.work.Outages;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns failures into replies. */
public class ErrorReplies {
  public static final String MEDIA_TYPE = "application/problem+json";

  private static final Logger LOG = Logger.getLogger(ErrorReplies.class);

  public static Response reply(int status, String detail) {
    return reply(status, detail, List.of());
  }

  /** The same reply, for a Vert.x route. */
  public static void send(HttpServerResponse response, int status, String detail) {
    response
        .setStatusCode(status)
        .putHeader("Content-Type", MEDIA_TYPE)
        .end(Buffer.buffer(body(status, detail, List.of())));
  }

  @ServerExceptionMapper
  public Response refused(Refusal refusal) {
    return reply(
        422, "Nothing was stored. Mend the problems listed and send it again.", refusal.problems());
  }

  @ServerExceptionMapper
  public Response rejected(Rejection rejection) {
    return reply(rejection.status(), String.valueOf(rejection.getMessage()));
  }

  @ServerExceptionMapper({JsonProcessingException.class, MismatchedInputException.class})
  public Response malformed(JsonProcessingException failure) {
    String where =
        failure.getLocation() == null ? "" : " at line " + failure.getLocation().getLineNr();
    return reply(
        400, "The request's JSON cannot be read" + where + ": " + failure.getOriginalMessage());
  }

  @ServerExceptionMapper
  public Response unroutable(WebApplicationException failure) {
    if (failure.getCause() instanceof JsonProcessingException json) {
      return malformed(json);
    }
    int status = failure.getResponse().getStatus();
    return status < 400
        ? failure.getResponse()
        : reply(status, "The request does not fit any route; the routes are at /q/openapi.");
  }

  @ServerExceptionMapper
  public Response unexpected(Exception failure) {
    if (Outages.isOutage(failure)) {
      LOG.warnf("A request met an outage: %s", failure.toString());
      return reply(
          503,
          "The database cannot be reached. Try again shortly; sending the same data twice does no harm.");
    }
    LOG.error("A request failed", failure);
    return reply(500, "Codend failed on this request. The service's log has the cause.");
  }

  private static Response reply(int status, String detail, List<Problem> problems) {
    return Response.status(status).type(MEDIA_TYPE).entity(body(status, detail, problems)).build();
  }

  private static byte[] body(int status, String detail, List<Problem> problems) {
    return Json.bytes(
        new ErrorReply(
            HttpResponseStatus.valueOf(status).reasonPhrase(), status, detail, problems));
  }
}
