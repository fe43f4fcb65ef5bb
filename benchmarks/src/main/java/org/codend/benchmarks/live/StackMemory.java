package org.codend.benchmarks.live;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.codend.benchmarks.measuring.Measure;
import org.codend.cli.stack.Home;
import org.codend.cli.stack.Part;
import org.codend.model.text.Numbers;

/**
 * The memory that the stack holds now, as Linux's proportional set size: shared pages count once.
 */
public final class StackMemory {
  private static final Pattern PSS = Pattern.compile("(?m)^Pss:\\s+(\\d+) kB");
  private static final String WORK = "Memory of the whole stack (proportional set size)";

  private StackMemory() {}

  public static List<Measure> run() throws IOException {
    if (!Files.exists(Path.of("/proc/self/smaps_rollup"))) {
      return List.of(Measure.noted(WORK, "measured only on Linux", ""));
    }
    List<String> parts = new ArrayList<>();
    long total = 0;
    for (Part part : Part.values()) {
      ProcessHandle process = process(part);
      long kilobytes =
          Stream.concat(Stream.of(process), process.descendants())
              .mapToLong(StackMemory::kilobytes)
              .sum();
      parts.add(part + " " + Numbers.rounded(kilobytes / 1024.0));
      total += kilobytes;
    }
    return List.of(
        Measure.noted(WORK, String.join(", ", parts), Numbers.rounded(total / 1024.0) + " MB"));
  }

  private static ProcessHandle process(Part part) throws IOException {
    Properties record = new Properties();
    try (Reader reader =
        Files.newBufferedReader(Home.current().folder().resolve("run").resolve(part + ".pid"))) {
      record.load(reader);
    }
    return ProcessHandle.of(Long.parseLong(record.getProperty("pid")))
        .orElseThrow(() -> new IOException(part + " is not running."));
  }

  private static long kilobytes(ProcessHandle process) {
    try {
      Matcher size =
          PSS.matcher(
              Files.readString(Path.of("/proc", Long.toString(process.pid()), "smaps_rollup")));
      return size.find() ? Long.parseLong(size.group(1)) : 0;
    } catch (IOException e) {
      if (process.isAlive()) {
        throw new UncheckedIOException(e);
      }
      return 0;
    }
  }
}
