package org.codend.chart;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** What the deployment files must agree with. */
final class Checkout {
  static final Path ROOT = Path.of(System.getProperty("codend.root"));
  static final List<String> SERVICES = List.of("ingest", "strata", "estimator", "report");

  private Checkout() {}

  static String read(String path) {
    try {
      return Files.readString(ROOT.resolve(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The environment variables that a service cannot start without. */
  static List<String> requiredSettings(String service) {
    return found("\\$\\{([A-Z_]+)}", configuration(service));
  }

  /** The name and tag that Jib gives a service's image. */
  static String image(String service) {
    return found("container-image.group=(.+)", configuration(service)).get(0)
        + "/"
        + found("application.name=(.+)", configuration(service)).get(0)
        + ":"
        + found("<version>(.+)</version>", read("pom.xml")).get(0);
  }

  static String configuration(String service) {
    return read(service + "-service/src/main/resources/application.properties")
        + read("common/service/src/main/resources/META-INF/microprofile-config.properties");
  }

  /** The first group of every match. */
  static List<String> found(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .distinct()
        .toList();
  }
}
