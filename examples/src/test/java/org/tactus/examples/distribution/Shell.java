package org.tactus.examples.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.tactus.examples.launch.Scratch;

/**
 * A user's POSIX shell, with none of the developer's settings.
 *
 * @param variables set in the environment, where later ones win
 */
record Shell(Path directory, Map<String, String> variables) {
  static final Path CHECKOUT = Path.of(System.getProperty("tactus.test.root"));

  record Outcome(int exitCode, String out, String err) {}

  static Shell in(Path directory) {
    return new Shell(directory, Map.of()).withJava(Path.of(System.getProperty("java.home")));
  }

  static int freePort() throws IOException {
    try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  Shell with(String variable, Object value) {
    Map<String, String> more = new HashMap<>(variables);
    more.put(variable, value.toString());
    return new Shell(directory, more);
  }

  Shell withJava(Path home) {
    return with("JAVA_HOME", home).withFirstOnPath(home.resolve("bin"));
  }

  Shell withFirstOnPath(Path programs) {
    String path = variables.getOrDefault("PATH", System.getenv("PATH"));
    return with("PATH", programs + File.pathSeparator + path);
  }

  /** Runs a script that must succeed, and returns its stdout. */
  String succeeds(String script) throws IOException, InterruptedException {
    Outcome outcome = run(script);
    assertThat(outcome.exitCode()).as("%s%n%s%s", script, outcome.out(), outcome.err()).isZero();
    return outcome.out();
  }

  Outcome run(String script) throws IOException, InterruptedException {
    try (Scratch scratch = Scratch.create()) {
      Path out = scratch.path().resolve("out");
      Path err = scratch.path().resolve("err");
      ProcessBuilder builder = new ProcessBuilder("sh", "-ec", script);
      builder
          .directory(directory.toFile())
          .redirectOutput(out.toFile())
          .redirectError(err.toFile());
      builder.environment().keySet().removeIf(name -> name.matches("TACTUS_.*|JAVA_.*|CLASSPATH"));
      builder.environment().putAll(variables);
      Process process = builder.start();
      try {
        return new Outcome(process.waitFor(), Files.readString(out), Files.readString(err));
      } finally {
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
      }
    }
  }
}
