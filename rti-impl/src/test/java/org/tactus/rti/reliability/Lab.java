package org.tactus.rti.reliability;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.tactus.rti.cli.Tactus;
import org.tactus.rti.host.ExecutiveServer;
import org.tactus.rti.host.ServerOptions;
import org.tactus.rti.settings.Settings;

/** Starts a test's processes, executives and federates, and leaves none of them behind. */
final class Lab implements BeforeEachCallback, AfterEachCallback {
  /** An executive in a process of its own. */
  record Executive(Child child, String designator) {}

  private final Deque<AutoCloseable> cleanUps = new ArrayDeque<>();
  private Path folder;

  @Override
  public void beforeEach(ExtensionContext context) throws IOException {
    folder = Files.createTempDirectory("trial");
  }

  /** Skips the test where something is missing, but never in CI. */
  static void need(boolean present, String what) {
    assumeTrue(present || "true".equals(System.getenv("CI")), "This test needs " + what);
  }

  static int freePort() throws IOException {
    try (DatagramSocket probe = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      return probe.getLocalPort();
    }
  }

  static <T> Future<T> inBackground(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  static void await(Callable<Boolean> done) throws Exception {
    while (!done.call()) {
      if (Thread.interrupted()) {
        throw new AssertionError("Timed out");
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(2));
    }
  }

  /** In a container, nobody may be there to reap an orphan, which then has no command. */
  static boolean hasEnded(ProcessHandle process) {
    return !process.isAlive() || process.info().command().isEmpty();
  }

  /** Prints a figure of a soak run. */
  static void report(Object... words) {
    System.out.println("FIGURE " + Stream.of(words).map(String::valueOf).collect(joining(" ")));
  }

  /** The children's temporary directory. */
  Path folder() {
    return folder;
  }

  /** Closes something after the test, in the reverse order of these calls. */
  <T extends AutoCloseable> T keep(T resource) {
    cleanUps.push(resource);
    return resource;
  }

  /** Starts an executive in this JVM. */
  ExecutiveServer server() throws Exception {
    Settings settings = Settings.resolve("timeout=1;saves=" + folder);
    return keep(ExecutiveServer.start(ServerOptions.onLoopback(0, settings)));
  }

  Executive serve(String heap, String... options) throws IOException {
    List<String> command = java(heap, Tactus.class, "serve", "--port=0");
    command.addAll(List.of(options));
    Child child = start(command);
    return new Executive(child, "address=" + child.await("listening on").split(" ", -1)[0]);
  }

  Member member(String federation, String name, String designator) throws Exception {
    return keep(Member.in(federation, name, designator));
  }

  /** Starts a {@link Puppet} with a small heap. */
  Child puppet(Object... arguments) throws IOException {
    return start(java("128m", Puppet.class, arguments));
  }

  List<String> java(String heap, Class<?> main, Object... arguments) {
    List<String> options =
        List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-Xmx" + heap);
    return java(options, System.getProperty("java.class.path"), main, arguments);
  }

  List<String> java(List<String> options, String classPath, Class<?> main, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-Djava.io.tmpdir=" + folder, "-Dtactus.saves=" + folder));
    command.addAll(List.of("-cp", classPath, main.getName()));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    return command;
  }

  Child start(List<String> command) throws IOException {
    Child child = new Child(new ProcessBuilder(command));
    keep(child::stop);
    return child;
  }

  private static AutoCloseable close(AutoCloseable resource) throws Exception {
    resource.close();
    return resource;
  }

  @Override
  public void afterEach(ExtensionContext context) throws Exception {
    Thread.interrupted();
    Exception first = null;
    while (!cleanUps.isEmpty()) {
      try {
        // After a failure a federate may be held back for good, until its executive ends.
        AutoCloseable resource = cleanUps.pop();
        inBackground(() -> close(resource)).get(30, TimeUnit.SECONDS);
      } catch (Exception e) {
        first = first == null ? e : first;
      }
    }
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    }
    if (first != null) {
      throw first;
    }
  }
}
