package org.tactus.conformance.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.tactus.conformance.report.Outcome;
import org.tactus.conformance.report.Verdict;

/** One worker, as the command sees it. */
final class WorkerProcess implements AutoCloseable {
  private static final int KEPT_LINES = 40;
  private static final int KEPT_COLUMNS = 400;
  private static final long GRACE_SECONDS = 5;

  private final Process process;
  private final BlockingQueue<List<String>> replies = new LinkedBlockingQueue<>();
  private final Deque<String> output = new ArrayDeque<>();
  private final List<Thread> readers;

  WorkerProcess(List<String> command) throws IOException {
    process = new ProcessBuilder(command).start();
    readers = List.of(read(process.inputReader(UTF_8)), read(process.errorReader()));
  }

  private Thread read(BufferedReader stream) {
    var reader =
        new Thread(
            () -> {
              try (stream) {
                for (String line = stream.readLine(); line != null; line = stream.readLine()) {
                  take(line);
                }
              } catch (IOException e) {
                take("(the rest of the output is lost: " + e.getMessage() + ")");
              }
            },
            "worker-output");
    reader.setDaemon(true);
    reader.start();
    return reader;
  }

  private void take(String line) {
    Line.parse(line).ifPresentOrElse(replies::add, () -> keep(line));
  }

  private synchronized void keep(String line) {
    if (output.size() == KEPT_LINES) {
      output.removeFirst();
    }
    output.addLast(line.substring(0, Math.min(line.length(), KEPT_COLUMNS)));
  }

  /** The last lines that the RTI printed since the last request. */
  synchronized String output() {
    return output.isEmpty() ? "" : "\nOutput:\n" + String.join("\n", output);
  }

  void send(List<String> request) {
    synchronized (this) {
      output.clear();
    }
    try {
      process.getOutputStream().write((Line.of(request) + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      keep("(the worker takes no more requests: " + e.getMessage() + ")");
    }
  }

  /** Waits for the next reply. There is none if the time runs out or the process ends. */
  Optional<List<String>> reply(Duration limit) throws InterruptedException {
    long deadline = System.nanoTime() + limit.toNanos();
    while (process.isAlive() && System.nanoTime() - deadline < 0) {
      List<String> reply = replies.poll(50, TimeUnit.MILLISECONDS);
      if (reply != null) {
        return Optional.of(reply);
      }
    }
    for (Thread reader : readers) {
      reader.join(process.isAlive() ? 1 : 1000);
    }
    return Optional.ofNullable(replies.poll());
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Kills the process, which has given no reply, and says why there was none. */
  Verdict giveUp(Duration limit) {
    boolean hung = process.isAlive();
    int status = process.destroyForcibly().onExit().join().exitValue();
    String actual =
        hung
            ? "no end within " + limit.toSeconds() + " s"
            : "the process ended with status " + status;
    return new Verdict(
        hung ? Outcome.HUNG : Outcome.CRASHED,
        (hung ? "The RTI hung: " : "The RTI crashed or exited: ") + actual,
        "the check runs to its end",
        actual,
        output());
  }

  /** Lets the worker disconnect, and kills it if it does not. */
  @Override
  public void close() throws IOException {
    try {
      process.getOutputStream().close();
    } finally {
      process
          .onExit()
          .completeOnTimeout(process, GRACE_SECONDS, TimeUnit.SECONDS)
          .join()
          .destroyForcibly()
          .onExit()
          .join();
    }
  }
}
