package org.codend.cli.stack;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.codend.cli.terminal.Failure;

/**
 * A process that outlives the command that started it. A later command finds it by its recorded id,
 * and trusts the id only while that process's command line carries the mark, since ids are reused.
 */
final class Daemon {
  private static final Duration START_LIMIT = Duration.ofMinutes(10);
  private static final Duration STOP_LIMIT = Duration.ofSeconds(60);
  private static final long LOG_LIMIT = 20_000_000;
  private static final int LOG_LINES_SHOWN = 20;

  private final String name;
  private final Path mark;
  private final Path record;
  private final Path log;

  /** Where in the log the output of the last process started by this command begins. */
  private long logStart;

  Daemon(Home home, String name, Path mark) {
    this.name = name;
    this.mark = mark;
    this.record = home.run(name + ".pid");
    this.log = home.log(name);
  }

  Optional<ProcessHandle> process() {
    return Optional.ofNullable(PrivateFiles.readProperties(record).get("pid"))
        .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
        .filter(found -> found.info().commandLine().orElse("").contains(mark.toString()));
  }

  boolean isRunning() {
    return process().isPresent();
  }

  boolean runs(String fingerprint) {
    return isRunning() && fingerprint.equals(PrivateFiles.readProperties(record).get("launch"));
  }

  void start(Launch launch, String fingerprint) throws IOException {
    if (Files.exists(log) && Files.size(log) > LOG_LIMIT) {
      Files.move(log, log.resolveSibling(name + ".log.1"), REPLACE_EXISTING);
    }
    List<String> detached = new ArrayList<>(List.of(onPath("setsid") ? "setsid" : "nohup"));
    detached.addAll(launch.command());
    Process process = spawn(new Launch(detached, launch.environment()));
    PrivateFiles.writeProperties(
        record, Map.of("pid", Long.toString(process.pid()), "launch", fingerprint));
  }

  /** Runs a step of setting up to its end, with its output in this process's log. */
  void runToEnd(Launch launch) throws IOException {
    if (spawn(launch).onExit().join().exitValue() != 0) {
      throw failure("could not be set up");
    }
  }

  void awaitReady(BooleanSupplier ready) throws IOException {
    boolean settled = Waiting.until(START_LIMIT, () -> hasEnded() || ready.getAsBoolean());
    if (!isRunning()) {
      throw failure("stopped while starting");
    }
    if (!settled) {
      throw failure("is not ready after " + START_LIMIT.toMinutes() + " minutes");
    }
  }

  /** Sends the signal and waits for the process to end; kills it if it will not. */
  void end(String signal) throws IOException {
    Optional<ProcessHandle> process = process();
    if (process.isPresent()) {
      String pid = Long.toString(process.get().pid());
      new ProcessBuilder("sh", "-c", "kill -s \"$0\" \"$1\"", signal, pid).start().onExit().join();
      if (!Waiting.until(STOP_LIMIT, () -> !isRunning())) {
        process.get().destroyForcibly();
        Waiting.until(STOP_LIMIT, () -> !isRunning());
      }
    }
    Files.deleteIfExists(record);
  }

  /** A command line is unreadable for an instant during exec, so one miss proves nothing. */
  private boolean hasEnded() {
    return !Waiting.until(Duration.ofSeconds(1), this::isRunning);
  }

  private Process spawn(Launch launch) throws IOException {
    logStart = Files.exists(log) ? Files.size(log) : 0;
    ProcessBuilder builder =
        new ProcessBuilder(launch.command())
            .directory(Files.createDirectories(record.getParent()).toFile())
            .redirectInput(new File("/dev/null"))
            .redirectErrorStream(true)
            .redirectOutput(Redirect.appendTo(log.toFile()));
    builder.environment().putAll(launch.environment());
    return builder.start();
  }

  private Failure failure(String what) throws IOException {
    String output;
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(logStart);
      output = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    List<String> lines = output.lines().filter(line -> !line.startsWith("\t")).toList();
    List<String> last = lines.subList(Math.max(0, lines.size() - LOG_LINES_SHOWN), lines.size());
    return new Failure(name + " " + what + ". The end of " + log + ":\n" + String.join("\n", last));
  }

  private static boolean onPath(String program) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }
}
