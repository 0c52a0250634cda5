package org.tactus.examples.launch;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * An executive on a free loopback port, and federates that use it, each in a JVM of its own.
 *
 * <p>The federates get their settings as system properties, so they connect with no designator.
 * Closing the federation ends every process, and so does the death of this JVM.
 */
public final class LocalFederation implements AutoCloseable {
  private static final String COMMAND_LINE = "org.tactus.rti.cli.Tactus";

  private final Children federates;
  private final Children executive;
  private final List<String> settings;
  private final int port;

  private LocalFederation(Transport transport, PrintWriter out) throws IOException {
    federates = new Children(out);
    executive = new Children(new PrintWriter(PrintWriter.nullWriter()));
    port = freePort();
    settings =
        List.of(
            "-Dtactus.address=127.0.0.1",
            "-Dtactus.port=" + port,
            "-Dtactus.transport=" + transport);
  }

  /**
   * Starts the executive, and waits until it listens.
   *
   * @param out receives what the federates print, each line after its federate's name
   * @param executiveOptions JVM options of the executive, such as {@code -Dtactus.*} settings
   */
  public static LocalFederation start(
      Transport transport, PrintWriter out, String... executiveOptions)
      throws IOException, InterruptedException {
    LocalFederation federation = new LocalFederation(transport, out);
    try {
      federation.startExecutive(List.of(executiveOptions));
      return federation;
    } catch (IOException | InterruptedException | RuntimeException e) {
      federation.close();
      throw e;
    }
  }

  private void startExecutive(List<String> options) throws IOException, InterruptedException {
    Jvm jvm = Jvm.ofThisClassPath().with(List.of("-Dtactus.port=" + port)).with(options);
    Child child = executive.start("executive", jvm, COMMAND_LINE, List.of("serve"));
    executive.awaitLine(child, ":" + port);
  }

  /** The executive's port on loopback. */
  public int port() {
    return port;
  }

  /** The JVM options that lead a federate to this executive. */
  public List<String> settings() {
    return settings;
  }

  /** Starts a federate: {@code main} with these arguments, as strings. */
  public Child launch(String name, Class<?> main, Object... args) throws IOException {
    return launch(name, Jvm.ofThisClassPath(), main.getName(), args);
  }

  /** Starts a federate in a JVM with a class path or options of its own. */
  public Child launch(String name, Jvm jvm, String mainClass, Object... args) throws IOException {
    List<String> arguments = new ArrayList<>();
    Stream.of(args).map(String::valueOf).forEach(arguments::add);
    return federates.start(name, jvm.with(settings), mainClass, arguments);
  }

  /**
   * Waits until a federate prints a line that contains {@code text}, and returns that line.
   *
   * @throws IOException if it ends first, or any federate fails
   */
  public String awaitLine(Child federate, String text) throws IOException, InterruptedException {
    return federates.awaitLine(federate, text);
  }

  /**
   * Waits until all federates have ended.
   *
   * @throws IOException as soon as one fails, as the others would wait for it for ever
   */
  public void awaitExit() throws IOException, InterruptedException {
    federates.awaitExit();
  }

  /** Kills the federates and the executive with no chance to clean up, as a power cut would. */
  public void kill() {
    federates.kill();
    executive.kill();
  }

  @Override
  public void close() {
    federates.close();
    executive.close();
  }

  private static int freePort() throws IOException {
    try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }
}
