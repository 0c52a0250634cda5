package org.tactus.rti.operator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.tactus.rti.cli.Tactus;
import org.tactus.rti.host.ExecutiveServer;
import org.tactus.rti.host.ServerOptions;
import org.tactus.rti.settings.Settings;

/** An executive, its federates, and the operator's command line. Nothing outlives a test. */
@Timeout(90)
abstract class Scene {
  static final String FEDERATION = "Sky";

  /** Markup, a terminal's escape, quotes, a line end and a character that turns text around. */
  static final String NASTY = "<script>alert(1)</script>\033[2J\"'\\\n" + (char) 0x202e + "x";

  private static final String PASTE = "If it will not go on: tactus ";

  record Result(int exit, String out, String err) {}

  @TempDir Path folder;
  ExecutiveServer server;
  String designator;
  private final Deque<AutoCloseable> cleanUps = new ArrayDeque<>();

  @BeforeEach
  void startExecutive() throws Exception {
    serve("");
  }

  /** The executive goes first, which frees any federate that it holds back. */
  @AfterEach
  void cleanUp() throws Exception {
    Thread.interrupted();
    server.close();
    while (!cleanUps.isEmpty()) {
      cleanUps.pop().close();
    }
  }

  /** Starts an executive, which those who join or ask from now on go to. */
  void serve(String settings) throws Exception {
    Settings resolved = Settings.resolve(settings + ";saves=" + folder);
    server = keep(ExecutiveServer.start(ServerOptions.onLoopback(0, resolved)));
    designator = server.designator() + ";connectTimeout=30;" + settings;
  }

  <T extends AutoCloseable> T keep(T resource) {
    cleanUps.push(resource);
    return resource;
  }

  Player join(String name) throws Exception {
    return keep(new Player(designator, FEDERATION, name));
  }

  /** Runs work that has no end of its own. */
  void inBackground(Callable<?> work) {
    keepRunning(new FutureTask<>(work));
  }

  Future<?> begin(Callable<?> work) {
    FutureTask<?> task = new FutureTask<>(work);
    keepRunning(task);
    return task;
  }

  private void keepRunning(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    keep(
        () -> {
          thread.interrupt();
          thread.join();
        });
  }

  Process java(Class<?> main, String... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:-UsePerfData", "-Xmx128m"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    keep(
        () -> {
          process.destroy();
          process.waitFor(2, TimeUnit.SECONDS);
          process.destroyForcibly().waitFor();
        });
    return process;
  }

  /** Reads a process's output up to a line that holds the text, and returns the rest of that. */
  static String lineAfter(String text, Process process) throws IOException {
    BufferedReader lines = process.inputReader(UTF_8);
    List<String> before = new ArrayList<>();
    for (String line; (line = lines.readLine()) != null; before.add(line)) {
      if (line.contains(text)) {
        return line.substring(line.indexOf(text) + text.length()).strip();
      }
    }
    throw new AssertionError("It ended without '" + text + "': " + before);
  }

  static void signal(Process process, String name) throws Exception {
    assertThat(new ProcessBuilder("kill", "-" + name, "" + process.pid()).start().waitFor())
        .isZero();
  }

  static Result run(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Tactus.commandLine()
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(arguments);
    return new Result(exit, out.toString(), err.toString());
  }

  /** Runs a command against the executive, watching only briefly. */
  Result tactus(String command, String... arguments) {
    List<String> all = new ArrayList<>(List.of(command, "--settings", designator));
    if (!command.equals("resign")) {
      all.add("--interval=0.05");
    }
    all.addAll(List.of(arguments));
    return run(all.toArray(String[]::new));
  }

  /** Waits until {@code why} reports a stall in these words, where # is any number. */
  String awaitWhy(String words) throws Exception {
    Pattern pattern = Pattern.compile(Pattern.quote(words).replace("#", "\\E[\\d.]+\\Q"));
    return until(() -> tactus("why"), why -> why.exit() == 3 && pattern.matcher(why.out()).find())
        .out();
  }

  void assertNobodyWaits() {
    Result why = tactus("why");
    assertThat(why.out()).startsWith("Federation Sky: no federate waits for another.");
    assertThat(why.exit()).isZero();
  }

  /** Runs the command that ends a cure, split into words by a real shell. */
  Result paste(String why) throws Exception {
    String command = why.lines().filter(line -> line.contains(PASTE)).findFirst().orElseThrow();
    String script = "printf '%s\\0' " + command.substring(command.indexOf(PASTE) + PASTE.length());
    Process shell = new ProcessBuilder("bash", "-c", script).start();
    return run(
        new String(shell.getInputStream().readAllBytes(), UTF_8)
            .replaceFirst("\0$", "")
            .split("\0", -1));
  }

  static JsonObject json(String text) {
    return new GsonBuilder()
        .setStrictness(Strictness.STRICT)
        .create()
        .fromJson(text, JsonObject.class);
  }

  static <T> T until(Callable<T> look, Predicate<T> done) throws Exception {
    long deadlineNs = System.nanoTime() + TimeUnit.SECONDS.toNanos(45);
    for (T seen = look.call(); ; seen = look.call()) {
      if (done.test(seen)) {
        return seen;
      }
      assertThat(System.nanoTime() - deadlineNs).as("Timed out at %s", seen).isNegative();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(20));
    }
  }
}
