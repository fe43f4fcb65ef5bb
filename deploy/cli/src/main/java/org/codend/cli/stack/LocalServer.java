package org.codend.cli.stack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.codend.cli.terminal.Progress;

/** A server that runs as a process of this machine, from a program installed in the home. */
abstract class LocalServer implements Server {
  final Home home;
  final Installation installation;
  final Progress progress;
  final Daemon daemon;
  final String name;

  /** The mark is a path that appears in this server's command line and in no other's. */
  LocalServer(Site site, String name, Path mark) {
    this.home = site.home();
    this.installation = site.installation();
    this.progress = site.progress();
    this.daemon = new Daemon(home, name, mark);
    this.name = name;
  }

  abstract Program program();

  /** Puts in place whatever the launch needs: the program, and its data on first use. */
  abstract void install(Program program) throws IOException;

  abstract Launch launch() throws IOException;

  abstract List<Integer> ports();

  @Override
  public final void start() throws IOException {
    Program program = program();
    Launch launch = launch();
    String fingerprint = launch.fingerprint(program.version());
    if (daemon.runs(fingerprint)) {
      daemon.awaitReady(this::isReady);
      return;
    }
    progress.say(isRunning() ? "Restarting " + name + ", which has changed" : "Starting " + name);
    stop();
    requireFreePorts();
    install(program);
    daemon.start(launch, fingerprint);
    daemon.awaitReady(this::isReady);
    progress.say(name + " is ready");
  }

  final void requireFreePorts() {
    ports().forEach(port -> Ports.requireFree(port, name));
  }

  @Override
  public void stop() throws IOException {
    daemon.end("TERM");
  }

  @Override
  public void kill() throws IOException {
    daemon.end("KILL");
  }

  @Override
  public final boolean isRunning() {
    return daemon.isRunning();
  }
}
