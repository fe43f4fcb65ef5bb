package org.codend.cli.stack;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.codend.cli.http.Http;

/** One replica of a packaged service. */
final class ServiceServer extends LocalServer {
  /** How far above a service's own port its second replica listens. */
  static final int REPLICA_OFFSET = 10;

  /**
   * Keeps the optimising compiler off the frameworks and the PDF renderer. Compiling them would
   * take a core from live trips for minutes, and gain little.
   */
  private static final String COMPILER_DIRECTIVES =
      """
      [{"match": ["io/*.*", "jakarta/*.*", "org/hibernate/*.*", "org/jboss/*.*",
                  "org/apache/kafka/*.*", "org/apache/pdfbox/*.*", "org/apache/fontbox/*.*", "org/jose4j/*.*",
                  "org/antlr/*.*", "com/openhtmltopdf/*.*", "com/sun/*.*"],
        "c2": {"Exclude": true}}]
      """;

  private final Part service;
  private final int portOffset;

  private ServiceServer(Site site, Part service, String name, int portOffset) {
    super(site, name, jar(site.home(), name));
    this.service = service;
    this.portOffset = portOffset;
  }

  static ServiceServer first(Site site, Part service) {
    return new ServiceServer(site, service, service.toString(), 0);
  }

  static ServiceServer second(Site site, Part service) {
    return new ServiceServer(site, service, service + "-2", REPLICA_OFFSET);
  }

  @Override
  Program program() {
    return new Program(installation.service(service), home.program(name));
  }

  @Override
  void install(Program program) throws IOException {
    program.install(() -> {
      program.copy();
      Optional<Path> shared = installation.sharedLibraries();
      if (shared.isPresent()) {
        new Program(shared.get(), program.folder().resolve("lib")).copy();
      }
    });
    PrivateFiles.folder(scratch());
    PrivateFiles.write(directives(), COMPILER_DIRECTIVES);
    new Databases(home).create(service);
  }

  @Override
  Launch launch() {
    // A heap that starts at full size has a young generation large enough for a backfill.
    List<String> arguments = new ArrayList<>(List.of("-Xms512m"));
    if (service == Part.ESTIMATOR) {
      // A study that exhausts the heap fails alone; an exit would only meet the same job again.
      arguments.add("-XX:-ExitOnOutOfMemoryError");
      // Kept work must fit the old generation, or every collection is a full one and stops all
      // fisheries. By default that generation has only two thirds of the heap.
      arguments.add("-XX:NewRatio=5");
    }
    arguments.addAll(
        List.of("-XX:+UnlockDiagnosticVMOptions", "-XX:CompilerDirectivesFile=" + directives()));
    arguments.addAll(List.of("-Djava.io.tmpdir=" + scratch(), "-jar", jar(home, name).toString()));
    return Launch.java(jar(home, name), arguments, settings());
  }

  @Override
  List<Integer> ports() {
    return List.of(port());
  }

  @Override
  public boolean isReady() {
    return Http.answers(URI.create("http://localhost:" + port() + "/q/health/ready"));
  }

  private int port() {
    return home.port(service) + portOffset;
  }

  private Path scratch() {
    return home.run(name + ".tmp");
  }

  private Path directives() {
    return home.run(name + ".compiler.json");
  }

  private static Path jar(Home home, String name) {
    return home.program(name).resolve("quarkus-run.jar");
  }

  private Map<String, String> settings() {
    Map<String, String> settings = new TreeMap<>();
    settings.put("KAFKA_BOOTSTRAP_SERVERS", home.kafkaAddress());
    settings.put("CODEND_DB_URL", home.databaseAddress(service.toString()));
    settings.put("CODEND_DB_USER", service.toString());
    settings.put("CODEND_DB_PASSWORD", home.databasePassword(service));
    settings.put("CODEND_ISSUER", home.issuer().toString());
    if (service == Part.REPORT) {
      settings.put("CODEND_CLIENT_SECRET", home.secret("dashboard-client"));
      settings.put("CODEND_COOKIE_SECRET", home.secret("cookie"));
      settings.put("CODEND_URL", home.address(Part.REPORT).toString());
      for (Part other : List.of(Part.INGEST, Part.STRATA, Part.ESTIMATOR)) {
        settings.put("CODEND_" + other.name() + "_URL", home.address(other).toString());
      }
    }
    settings.putAll(home.serviceSettings());
    settings.put("QUARKUS_HTTP_HOST", "127.0.0.1");
    settings.put("QUARKUS_HTTP_PORT", Integer.toString(port()));
    return settings;
  }
}
