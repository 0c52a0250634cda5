package org.tactus.examples.launch;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Child JVMs that succeed or fail together. None outlives {@link #close} or this JVM. */
public final class Children implements AutoCloseable {
  private static final Duration NO_LIMIT = Duration.ofNanos(Long.MAX_VALUE);
  private static final Duration GRACE = Duration.ofSeconds(5);

  private final List<Child> children = new CopyOnWriteArrayList<>();
  private final Thread shutdownHook = new Thread(this::stop, "stop-children");
  private final PrintWriter out;

  /** Once set, the children can only complain that the others are gone. */
  private volatile boolean stopping;

  /** Prints the children's lines on {@code out}, each after its child's name. */
  public Children(PrintWriter out) {
    this.out = out;
    Runtime.getRuntime().addShutdownHook(shutdownHook);
  }

  /** Starts a JVM. */
  public Child start(String name, Jvm jvm, String mainClass, List<String> args) throws IOException {
    Process process =
        new ProcessBuilder(jvm.command(mainClass, args)).redirectErrorStream(true).start();
    Child child = new Child(name, process);
    children.add(child);
    Thread reader = new Thread(() -> follow(child), "output-of-" + name);
    reader.setDaemon(true);
    reader.start();
    return child;
  }

  private void follow(Child child) {
    try (BufferedReader lines = child.process.inputReader()) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (!stopping && !Child.isResult(line)) {
          out.println(child.name() + ": " + line);
          out.flush();
        }
        child.output.add(line);
        wakeWaiters();
      }
    } catch (IOException e) {
      child.output.add("output lost: " + e.getMessage());
    }
    child.process.onExit().join();
    child.ended = true;
    wakeWaiters();
  }

  private synchronized void wakeWaiters() {
    notifyAll();
  }

  /**
   * Waits until a child prints a line that contains {@code text}, and returns that line.
   *
   * @throws IOException if it ends first, or any child fails
   */
  public String awaitLine(Child child, String text) throws IOException, InterruptedException {
    return awaitLine(child, text, NO_LIMIT);
  }

  /** As {@link #awaitLine(Child, String)}, and also fails when the limit has passed. */
  public String awaitLine(Child child, String text, Duration limit)
      throws IOException, InterruptedException {
    await(() -> child.ended || child.lineWith(text).isPresent(), limit);
    return child.lineWith(text).orElseThrow(() -> child.failure("ended before '" + text + "'"));
  }

  /**
   * Waits until all children have ended.
   *
   * @throws IOException as soon as one fails
   */
  public void awaitExit() throws IOException, InterruptedException {
    awaitExit(NO_LIMIT);
  }

  /** As {@link #awaitExit()}, and also fails when the limit has passed. */
  public void awaitExit(Duration limit) throws IOException, InterruptedException {
    await(() -> children.stream().allMatch(child -> child.ended), limit);
  }

  private synchronized void await(BooleanSupplier condition, Duration limit)
      throws IOException, InterruptedException {
    long startNs = System.nanoTime();
    while (true) {
      boolean met = condition.getAsBoolean();
      for (Child child : children) {
        if (child.ended && child.process.exitValue() != 0) {
          throw child.failure("failed");
        }
      }
      if (met) {
        return;
      }
      long leftNs = limit.toNanos() - (System.nanoTime() - startNs);
      if (leftNs <= 0) {
        throw new IOException("still waiting after " + limit.toSeconds() + " s");
      }
      TimeUnit.NANOSECONDS.timedWait(this, leftNs);
    }
  }

  /** Kills all children with no chance to clean up, and waits until they are gone. */
  public void kill() {
    children.forEach(child -> child.process.toHandle().destroyForcibly());
    children.forEach(child -> child.process.onExit().join());
  }

  /** Asks the children that still run to end, and kills those that do not. */
  @Override
  public void close() {
    stop();
    try {
      Runtime.getRuntime().removeShutdownHook(shutdownHook);
    } catch (IllegalStateException expected) {
      // The JVM is shutting down, and the hook is already running.
    }
  }

  private void stop() {
    stopping = true;
    children.forEach(child -> child.process.toHandle().destroy());
    long deadlineNs = System.nanoTime() + GRACE.toNanos();
    for (Child child : children) {
      // Unlike waitFor, this also waits in a thread that has been interrupted.
      child
          .process
          .onExit()
          .completeOnTimeout(child.process, deadlineNs - System.nanoTime(), TimeUnit.NANOSECONDS)
          .join();
    }
    kill();
  }
}
