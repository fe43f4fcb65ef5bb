package org.codend.cli.stack;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import org.codend.cli.terminal.Failure;

/** Checks on loopback ports. */
public final class Ports {
  private Ports() {}

  /** Allows a moment for a process that has just ended to let go of the port. */
  static void requireFree(int port, String user) {
    if (!Waiting.until(Duration.ofSeconds(2), () -> isFree(port))) {
      throw new Failure(
          "Port "
              + port
              + ", which "
              + user
              + " needs, is taken by another program. Stop that program, or move the whole stack with `--port N`, which uses ports N to N+7.");
    }
  }

  public static boolean isFree(int port) {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(loopback(port));
      return true;
    } catch (IOException taken) {
      return false;
    }
  }

  static boolean isListening(int port) {
    try (Socket socket = new Socket()) {
      socket.connect(loopback(port), 1000);
      return true;
    } catch (IOException refused) {
      return false;
    }
  }

  private static InetSocketAddress loopback(int port) {
    return new InetSocketAddress(InetAddress.getLoopbackAddress(), port);
  }
}
