package org.tactus.rti.reliability;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process that a test has started, and what it has printed. */
final class Child {
  final Process process;
  private final List<String> lines = new ArrayList<>();
  private boolean ended;

  Child(ProcessBuilder builder) throws IOException {
    process = builder.redirectErrorStream(true).start();
    Thread reader = new Thread(this::read);
    reader.setDaemon(true);
    reader.start();
  }

  private void read() {
    try (BufferedReader in = process.inputReader(UTF_8)) {
      in.lines().forEach(this::add);
    } catch (IOException | UncheckedIOException killed) {
      add("(its output was cut off)");
    }
    synchronized (this) {
      ended = true;
      notifyAll();
    }
  }

  private synchronized void add(String line) {
    lines.add(line);
    notifyAll();
  }

  /** Waits for a line that holds the text, and returns what follows the text. */
  synchronized String await(String text) {
    for (int next = 0; ; ) {
      for (; next < lines.size(); next++) {
        int at = lines.get(next).indexOf(text);
        if (at >= 0) {
          return lines.get(next).substring(at + text.length()).strip();
        }
      }
      assertThat(ended).as("It ended without '%s':%n%s", text, output()).isFalse();
      try {
        wait();
      } catch (InterruptedException e) {
        throw new AssertionError("Timed out waiting for '" + text + "':\n" + output(), e);
      }
    }
  }

  synchronized String output() {
    return String.join("\n", lines);
  }

  void tell(String line) throws IOException {
    process.getOutputStream().write((line + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  void signal(String name) throws IOException, InterruptedException {
    new Child(new ProcessBuilder("kill", "-" + name, Long.toString(process.pid()))).succeed();
  }

  /** Waits for the process to exit by itself with code zero, and returns what it printed. */
  String succeed() throws InterruptedException {
    synchronized (this) {
      while (!ended) {
        wait();
      }
    }
    assertThat(process.waitFor()).as(output()).isZero();
    return output();
  }

  /** The executives that this process has started, without the shell between. */
  List<ProcessHandle> executives() {
    return process
        .descendants()
        .filter(each -> each.info().command().orElse("").endsWith("java"))
        .toList();
  }

  /** Ends the process and its own children, giving each a moment to delete its files. */
  void stop() {
    List<ProcessHandle> all =
        Stream.concat(process.descendants(), Stream.of(process.toHandle())).toList();
    all.forEach(ProcessHandle::destroy);
    process.onExit().completeOnTimeout(process, 3, TimeUnit.SECONDS).join();
    kill();
  }

  /** As {@code kill -9}. */
  void kill() {
    process.destroyForcibly().onExit().join();
  }
}
