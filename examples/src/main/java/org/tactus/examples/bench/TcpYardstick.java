package org.tactus.examples.bench;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;

/** A plain TCP round trip on loopback, as a unit in which machines can be compared. */
final class TcpYardstick {
  private static final int ROUND_TRIPS = 20_000;

  private TcpYardstick() {}

  static Figure measure() throws IOException {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (ServerSocket server = new ServerSocket(0, 1, loopback);
        Socket near = new Socket(loopback, server.getLocalPort());
        Socket far = server.accept()) {
      near.setTcpNoDelay(true);
      far.setTcpNoDelay(true);
      Thread echo = new Thread(() -> echo(far), "tcp-echo");
      echo.setDaemon(true);
      echo.start();
      byte[] message = Payload.of(0);
      long[] samplesNs = new long[ROUND_TRIPS];
      for (int i = 0; i < ROUND_TRIPS; i++) {
        long startNs = System.nanoTime();
        near.getOutputStream().write(message);
        if (near.getInputStream().readNBytes(message, 0, message.length) < message.length) {
          throw new IOException("The TCP echo on loopback ended early");
        }
        samplesNs[i] = System.nanoTime() - startNs;
      }
      return Figure.ofLatencies(samplesNs);
    }
  }

  private static void echo(Socket socket) {
    try (socket) {
      socket.getInputStream().transferTo(socket.getOutputStream());
    } catch (IOException expected) {
      // Closing the socket ends the echo, and the measuring side notices if that is too soon.
    }
  }
}
