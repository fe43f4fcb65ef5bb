package org.codend.cli.client;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.codend.cli.terminal.Failure;

/** Files to send in one request. They are streamed from disk, never held in memory. */
public record Upload(List<NamedFile> files) {
  /** A file, and the name by which the server will tell it apart and report its problems. */
  public record NamedFile(String name, Path path) {}

  public static Upload of(List<Path> paths) {
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        throw new Failure(path + " is a folder. Name its files, or send it with `codend load`.");
      }
      if (!Files.isRegularFile(path) || !Files.isReadable(path)) {
        throw new Failure(path + " is not a file that can be read.");
      }
    }
    return new Upload(paths.stream().map(path -> new NamedFile(name(path, paths), path)).toList());
  }

  /** Makes the request a multipart POST of the files. */
  public HttpRequest.Builder post(HttpRequest.Builder request) throws IOException {
    String boundary = "codend-" + UUID.randomUUID();
    List<BodyPublisher> pieces = new ArrayList<>();
    for (NamedFile file : files) {
      pieces.add(BodyPublishers.ofString("--" + boundary + "\r\n" + headers(file)));
      pieces.add(BodyPublishers.ofFile(file.path()));
      pieces.add(BodyPublishers.ofString("\r\n"));
    }
    pieces.add(BodyPublishers.ofString("--" + boundary + "--\r\n"));
    return request
        .header("Content-Type", "multipart/form-data; boundary=" + boundary)
        .POST(BodyPublishers.concat(pieces.toArray(BodyPublisher[]::new)));
  }

  private static String headers(NamedFile file) {
    String name = file.name().replaceAll("[\"\\\\;\\p{Cntrl}]", "_");
    return "Content-Disposition: form-data; name=\"file\"; filename=\""
        + name
        + "\"\r\n"
        + "Content-Type: application/octet-stream\r\n\r\n";
  }

  /** The file's own name, or the whole path where two files share one. */
  private static String name(Path path, List<Path> all) {
    long namesakes = all.stream().filter(other -> other.endsWith(path.getFileName())).count();
    return (namesakes > 1 ? path : path.getFileName()).toString();
  }
}
