package org.codend.cli.stack;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/** Files and folders that only their owner can read. */
public final class PrivateFiles {
  private PrivateFiles() {}

  public static Path folder(Path folder) throws IOException {
    Files.createDirectories(folder);
    return Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
  }

  /** An empty private file beside the given one, to be moved over it when complete. */
  public static Path draftOf(Path file) throws IOException {
    Path folder = file.toAbsolutePath().resolveSibling(".");
    return Files.createTempFile(Files.createDirectories(folder.normalize()), ".codend", ".part");
  }

  /** Replaces the file in one step, so that no reader sees half of it. */
  public static Path write(Path file, String text) throws IOException {
    return Files.move(Files.writeString(draftOf(file), text), file, ATOMIC_MOVE);
  }

  public static Path writeProperties(Path file, Map<String, String> values) throws IOException {
    Properties properties = new Properties();
    properties.putAll(values);
    StringWriter text = new StringWriter();
    properties.store(text, null);
    return write(file, text.toString());
  }

  /** The keys and values of a properties file; none if it does not exist. */
  public static Map<String, String> readProperties(Path file) {
    Properties properties = new Properties();
    if (Files.exists(file)) {
      try (Reader reader = Files.newBufferedReader(file)) {
        properties.load(reader);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    Map<String, String> values = new TreeMap<>();
    properties.stringPropertyNames().forEach(key -> values.put(key, properties.getProperty(key)));
    return values;
  }
}
