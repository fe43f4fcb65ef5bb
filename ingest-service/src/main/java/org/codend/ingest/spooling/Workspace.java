package org.codend.ingest.spooling;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A temporary folder, made when first needed and deleted on closing. */
public final class Workspace implements AutoCloseable {
  private final List<Path> files = new ArrayList<>();
  private @Nullable Path folder;

  /** A path that no file has yet. Its name owes nothing to what a user sent. */
  public Path newFile() {
    try {
      if (folder == null) {
        folder = Files.createTempDirectory("codend-ingest");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Path file = folder.resolve(Integer.toString(files.size()));
    files.add(file);
    return file;
  }

  @Override
  public void close() {
    try {
      for (Path file : files) {
        Files.deleteIfExists(file);
      }
      if (folder != null) {
        Files.deleteIfExists(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
