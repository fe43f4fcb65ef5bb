package org.codend.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/**
 * A program installed in the stack's home from what the build made. The stack runs the copy, so a
 * rebuild never pulls files from under a running process.
 */
record Program(Path source, Path folder) {
  /** Fills the program's folder. */
  interface Installer {
    void install() throws IOException;
  }

  /** Changes when any file of the source does. */
  String version() throws IOException {
    StringBuilder listing = new StringBuilder();
    for (Path path : walk(source)) {
      if (Files.isRegularFile(path)) {
        listing.append(source.relativize(path)).append(' ').append(checksum(path)).append('\n');
      }
    }
    return UUID.nameUUIDFromBytes(listing.toString().getBytes(UTF_8)).toString();
  }

  /** Installs afresh unless this version was installed to the end. */
  void install(Installer installer) throws IOException {
    Path stamp = folder.resolve(".version");
    String version = version();
    if (!Files.exists(stamp) || !Files.readString(stamp).equals(version)) {
      delete(folder);
      Files.createDirectories(folder);
      installer.install();
      Files.writeString(stamp, version);
    }
  }

  void copy() throws IOException {
    for (Path path : walk(source)) {
      Path target = folder.resolve(source.relativize(path).toString());
      if (Files.isDirectory(path)) {
        Files.createDirectories(target);
      } else {
        Files.copy(path, target);
      }
    }
  }

  private static long checksum(Path file) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
      in.transferTo(OutputStream.nullOutputStream());
      return in.getChecksum().getValue();
    }
  }

  static void delete(Path tree) throws IOException {
    if (Files.exists(tree)) {
      for (Path path : walk(tree).stream().sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  static List<Path> walk(Path tree) throws IOException {
    try (Stream<Path> paths = Files.walk(tree)) {
      return paths.sorted().toList();
    }
  }
}
