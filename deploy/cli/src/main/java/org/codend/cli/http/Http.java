package org.codend.cli.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Collectors;
import org.codend.cli.terminal.Failure;

/** Sends requests. It follows no redirect, so a token goes only to the address it was meant for. */
public final class Http {
  private static final Duration PATIENCE = Duration.ofSeconds(90);
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .connectTimeout(Duration.ofSeconds(15))
          .build();

  /** The server gave no answer. The request may or may not have reached it. */
  public static final class Unanswered extends RuntimeException {
    Unanswered(String message, IOException cause) {
      super(message, cause);
    }
  }

  private Http() {}

  public static HttpRequest.Builder request(URI address) {
    return HttpRequest.newBuilder(address).timeout(PATIENCE);
  }

  /** A POST of form fields, as OAuth endpoints take them. */
  public static HttpRequest form(URI address, Map<String, String> fields) {
    String body =
        fields.entrySet().stream()
            .map(field -> encode(field.getKey()) + "=" + encode(field.getValue()))
            .collect(Collectors.joining("&"));
    return request(address)
        .header("Content-Type", "application/x-www-form-urlencoded")
        .POST(BodyPublishers.ofString(body))
        .build();
  }

  public static Reply send(HttpRequest request) {
    try {
      HttpResponse<byte[]> response = CLIENT.send(request, BodyHandlers.ofByteArray());
      return new Reply(request.uri(), response.statusCode(), response.headers(), response.body());
    } catch (IOException e) {
      String cause = e instanceof ConnectException ? "nothing is listening there" : e.toString();
      throw new Unanswered("No answer from " + request.uri().resolve("/") + ": " + cause + ".", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Failure("Interrupted.", e);
    }
  }

  /** Whether a GET of the address succeeds now. */
  public static boolean answers(URI address) {
    try {
      return send(request(address).timeout(Duration.ofSeconds(10)).build()).succeeded();
    } catch (Unanswered e) {
      return false;
    }
  }

  /** The text as one path segment or query value. */
  public static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }
}
