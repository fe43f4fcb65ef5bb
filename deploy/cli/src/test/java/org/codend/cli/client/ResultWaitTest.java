package org.codend.cli.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.ToIntFunction;
import org.codend.cli.terminal.Progress;
import org.codend.model.Json;
import org.codend.model.api.ErrorReply;
import org.codend.model.api.Receipt;
import org.junit.jupiter.api.Test;

class ResultWaitTest {
  private static final Receipt RECEIPT =
      new Receipt("cod", 7, true, "", List.of("a", "b"), List.of());

  private final List<String> asked = new CopyOnWriteArrayList<>();

  private void await(Duration limit, ToIntFunction<String> statusOf) throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String path =
              exchange.getRequestURI().toString().replace("/api/report/fisheries/cod/studies/", "");
          asked.add(path);
          int status = statusOf.applyAsInt(path);
          byte[] body = Json.bytes(new ErrorReply("Failed", status, "no fleet effort", List.of()));
          exchange.getResponseHeaders().add("Content-Type", "application/problem+json");
          exchange.sendResponseHeaders(status, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
    try {
      Api api =
          new Api(URI.create("http://localhost:" + server.getAddress().getPort()), () -> "token");
      new ResultWait(api, new Progress(new PrintWriter(Writer.nullWriter())), limit).await(RECEIPT);
    } finally {
      server.stop(0);
    }
  }

  @Test
  void outlastsAnOutageAndWaitsForEveryReport() throws IOException {
    await(Duration.ofMinutes(1), path -> asked.size() == 1 ? 503 : 200);

    assertThat(asked)
        .containsExactly(
            "a/estimates?format=csv&min_version=7",
            "a/estimates?format=csv&min_version=7",
            "a/report?format=html&min_version=7",
            "b/estimates?format=csv&min_version=7",
            "b/report?format=html&min_version=7");
  }

  @Test
  void namesAFailedStudyAfterWaitingForTheOthers() {
    assertThatThrownBy(
            () -> await(Duration.ofMinutes(1), path -> path.startsWith("a/") ? 409 : 200))
        .hasMessageContaining("stored as version 7")
        .hasMessageContaining("Study a: no fleet effort");
    assertThat(asked).contains("b/report?format=html&min_version=7");
  }

  @Test
  void saysThatTheDataIsSafeWhenTimeRunsOut() {
    assertThatThrownBy(() -> await(Duration.ZERO, path -> 202))
        .hasMessageContaining("stored as version 7");
  }
}
