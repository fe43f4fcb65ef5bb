package org.codend.cli.stack;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.codend.cli.terminal.Failure;

/** PostgreSQL, with every commit flushed to disk and every connection asked for a password. */
final class PostgresServer extends LocalServer {
  /** PostgreSQL refuses to run as root. In a user namespace root keeps its files but not its id. */
  private static final List<String> IN_NAMESPACE = List.of("unshare", "--user");

  /** For root in a container, where user namespaces are usually off. */
  private static final List<String> AS_NOBODY =
      List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");

  private static final int NOBODY = 65534;

  PostgresServer(Site site) {
    super(site, "postgres", cluster(site.home()));
  }

  @Override
  Program program() {
    return new Program(installation.infrastructure("postgres.zip"), home.program(name));
  }

  @Override
  void install(Program program) throws IOException {
    program.install(() -> Archives.unpackNestedTar(program.source(), program.folder()));
    Path data = PrivateFiles.folder(home.data(Part.POSTGRES));
    Path password = data.resolve("password");
    boolean fresh = !Files.exists(cluster(home));
    if (fresh) {
      PrivateFiles.write(password, home.databasePassword(Part.POSTGRES));
    }
    handOver(data);
    if (fresh) {
      Path draft = data.resolve("new");
      Program.delete(draft);
      daemon.runToEnd(
          binary("initdb")
              .with("-D", draft.toString(), "--pwfile=" + password, "--username=postgres")
              .with("--auth=scram-sha-256", "--encoding=UTF8", "--locale=C", "--data-checksums"));
      Files.move(draft, cluster(home));
      Files.delete(password);
    }
    Files.setPosixFilePermissions(cluster(home), PosixFilePermissions.fromString("rwx------"));
  }

  @Override
  Launch launch() {
    return binary("postgres")
        .with("-D", cluster(home).toString(), "-p", Integer.toString(home.port(Part.POSTGRES)))
        .with("--listen_addresses=127.0.0.1", "--unix_socket_directories=")
        .with("--fsync=on", "--synchronous_commit=on", "--max_connections=300", "--jit=off");
  }

  @Override
  List<Integer> ports() {
    return List.of(home.port(Part.POSTGRES));
  }

  @Override
  public boolean isReady() {
    return new Databases(home).answer();
  }

  /** A fast shutdown: TERM would wait for every client to leave. */
  @Override
  public void stop() throws IOException {
    daemon.end("INT");
  }

  /** Ends every backend at once with no checkpoint, so the next start recovers as from a crash. */
  @Override
  public void kill() throws IOException {
    daemon.end("QUIT");
  }

  private static Path cluster(Home home) {
    return home.data(Part.POSTGRES).resolve("cluster");
  }

  private Launch binary(String binary) {
    List<String> command = new ArrayList<>(unprivileged());
    command.add(home.program(name).resolve("bin").resolve(binary).toString());
    return new Launch(command, Map.of("LC_ALL", "C"));
  }

  /** Gives the data to whoever root runs PostgreSQL as, which may differ from last time. */
  private static void handOver(Path data) throws IOException {
    List<String> prefix = unprivileged();
    if (prefix.isEmpty()) {
      return;
    }
    for (Path path : Program.walk(data)) {
      Files.setAttribute(path, "unix:uid", prefix.equals(AS_NOBODY) ? NOBODY : 0);
    }
    if (!succeeds(prefix, "test", "-w", data.toString())) {
      throw new Failure(
          "PostgreSQL cannot run as root, and no other user can reach "
              + data
              + ". Run as an ordinary user, or set CODEND_HOME to a folder such as /var/lib/codend.");
    }
  }

  private static List<String> unprivileged() {
    if (!succeeds(List.of("sh", "-c"), "test $(id -u) = 0")) {
      return List.of();
    }
    return succeeds(IN_NAMESPACE, "true") ? IN_NAMESPACE : AS_NOBODY;
  }

  private static boolean succeeds(List<String> prefix, String... arguments) {
    List<String> command = new Launch(prefix, Map.of()).with(arguments).command();
    try {
      Process process = new ProcessBuilder(command).redirectError(Redirect.DISCARD).start();
      return process.onExit().join().exitValue() == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }
}
