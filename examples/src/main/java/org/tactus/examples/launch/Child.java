package org.tactus.examples.launch;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** A child process, and what it has printed on stdout and stderr. */
public final class Child {
  private static final String RESULT = "result: ";

  final Process process;
  final Queue<String> output = new ConcurrentLinkedQueue<>();

  /** Set once the process has exited and all its output is read. */
  volatile boolean ended;

  private final String name;

  Child(String name, Process process) {
    this.name = name;
    this.process = process;
  }

  /** Called in a child: hands its launcher a result, for {@link #result}. */
  public static void report(Object result) {
    System.out.println(RESULT + result);
  }

  /** The name that it was started under. */
  public String name() {
    return name;
  }

  /** The operating system's process id. */
  public long pid() {
    return process.pid();
  }

  /** Writes a line to the child's stdin. */
  public void tell(String line) throws IOException {
    process.outputWriter().append(line).append('\n').flush();
  }

  /** The lines printed so far. */
  public List<String> lines() {
    return List.copyOf(output);
  }

  /** What the child passed to {@link #report}, as a string. */
  public String result() throws IOException {
    return results().stream()
        .findFirst()
        .orElseThrow(() -> new IOException(name + " ended without a result"));
  }

  /** All that the child passed to {@link #report}, in order. */
  public List<String> results() {
    return output.stream()
        .filter(Child::isResult)
        .map(line -> line.substring(RESULT.length()))
        .toList();
  }

  static boolean isResult(String line) {
    return line.startsWith(RESULT);
  }

  Optional<String> lineWith(String text) {
    return output.stream().filter(line -> line.contains(text)).findFirst();
  }

  /** An error that says how the child ended, with the start of the exception that ended it. */
  IOException failure(String what) {
    List<String> said = output.stream().filter(line -> !line.startsWith("\t")).toList();
    String lastWords = said.isEmpty() ? "" : ": " + said.get(said.size() - 1);
    return new IOException(name + " " + what + " (exit " + process.exitValue() + ")" + lastWords);
  }
}
