package org.codend.system.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.net.httpserver.HttpServer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;

/** Stands in for an OpenTelemetry collector, on loopback. */
public final class TraceCollector implements AutoCloseable {
  private final List<String> batches = new CopyOnWriteArrayList<>();
  private final HttpServer server =
      Unchecked.get(
          () -> HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0));

  public TraceCollector() {
    server.createContext(
        "/v1/traces",
        exchange -> {
          batches.add(new String(exchange.getRequestBody().readAllBytes(), ISO_8859_1));
          exchange.sendResponseHeaders(200, -1);
          exchange.close();
        });
    server.start();
  }

  /** The environment that makes a service send its spans here. */
  public Map<String, String> settings() {
    return Map.of(
        "QUARKUS_OTEL_SDK_DISABLED", "false",
        "QUARKUS_OTEL_BSP_SCHEDULE_DELAY", "500ms",
        "QUARKUS_OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf",
        "QUARKUS_OTEL_EXPORTER_OTLP_ENDPOINT", "http://127.0.0.1:" + server.getAddress().getPort());
  }

  /**
   * In OTLP's protobuf a span's name follows its trace id, with only its own and its parent's ids
   * between.
   */
  public boolean hasSpan(String traceId, String nameStart) {
    String id = new String(HexFormat.of().parseHex(traceId), ISO_8859_1);
    Pattern span =
        Pattern.compile(Pattern.quote(id) + ".{10,30}" + Pattern.quote(nameStart), Pattern.DOTALL);
    return batches.stream().anyMatch(batch -> span.matcher(batch).find());
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
