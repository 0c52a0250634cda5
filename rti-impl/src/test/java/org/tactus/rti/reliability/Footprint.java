package org.tactus.rti.reliability;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Measures what Tactus costs a host: start-up time, idle CPU and resident memory. It runs the
 * drop-in jar with no JVM options, on Linux, and only when named: {@code -Dit.test=Footprint}.
 */
@Timeout(300)
class Footprint {
  private static final int RUNS = 3;
  private static final int INSTANCES = 1_000_000;
  private static final Duration SETTLING = Duration.ofSeconds(5);
  private static final Duration IDLING = Duration.ofSeconds(10);

  @RegisterExtension final Lab lab = new Lab();

  @Test
  void connectAndJoin() throws Exception {
    Map<String, List<Long>> times = new LinkedHashMap<>();
    for (int run = 0; run < RUNS; run++) {
      for (String transport : List.of("ipc", "udp")) {
        String designator = "port=" + Lab.freePort() + ";transport=" + transport;
        for (String role : List.of("starter", "creator", "joiner")) {
          Child idler = idler(designator, role.equals("joiner") ? role : "creator", "away");
          times
              .computeIfAbsent(role + " by " + transport, key -> new ArrayList<>())
              .add(Long.parseLong(idler.await("ready")));
        }
      }
    }
    times.forEach(
        (what, ms) ->
            Lab.report(what, "joins in", ms.stream().sorted().toList().get(RUNS / 2), "ms of", ms));
  }

  @ParameterizedTest
  @ValueSource(strings = {"ipc", "udp"})
  void idle(String transport) throws Exception {
    String designator = "port=" + Lab.freePort() + ";transport=" + transport;
    Child bare = idler();
    bare.await("ready");
    Map<String, ProcessHandle> processes = new LinkedHashMap<>();
    processes.put("executive", executiveOf(idler(designator, "creator", "away")));
    for (String kind :
        List.of("creator evoking", "joiner evoking", "joiner immediate", "joiner away")) {
      String[] words = kind.split(" ", -1);
      Child idler = idler(designator, words[0], words[1]);
      idler.await("ready");
      processes.put(kind, idler.process.toHandle());
    }
    Thread.sleep(SETTLING.toMillis());
    Map<String, Long> beforeMs = new LinkedHashMap<>();
    processes.forEach((kind, process) -> beforeMs.put(kind, cpuMs(process)));
    Thread.sleep(IDLING.toMillis());
    long bareMb = megabytes(bare.process.toHandle(), "VmRSS");
    for (String kind : processes.keySet()) {
      ProcessHandle process = processes.get(kind);
      Lab.report(
          "%s by %s idles at %.1f%% of a core, and adds %d MB to a bare JVM's %d MB"
              .formatted(
                  kind,
                  transport,
                  100.0 * (cpuMs(process) - beforeMs.get(kind)) / IDLING.toMillis(),
                  megabytes(process, "VmRSS") - bareMb,
                  bareMb));
    }
  }

  @Test
  void aMillionInstances() throws Exception {
    String designator = "port=" + Lab.freePort();
    ProcessHandle executive = executiveOf(idler(designator, "creator", "away"));
    Member reader = lab.member("Crowd", "reader", designator).listen();
    Member writer = lab.member("Crowd", "writer", designator);
    Future<?> registering = writer.registerInBackground(INSTANCES);
    reader.await(() -> reader.discoveries == INSTANCES);
    registering.get();
    Lab.report(
        "the executive's peak with",
        INSTANCES,
        "instances is",
        megabytes(executive, "VmHWM"),
        "MB");
  }

  @Test
  void aSilentExecutive() throws Exception {
    try (DatagramSocket mute = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      Child idler = idler("127.0.0.1:" + mute.getLocalPort(), "joiner", "away");
      Lab.report("ConnectionFailed comes after", idler.await("failed"), "ms");
    }
  }

  @Test
  void theIdleMinute() throws Exception {
    Child idler = idler("port=" + Lab.freePort(), "creator", "away");
    ProcessHandle executive = executiveOf(idler);
    idler.tell("leave");
    idler.succeed();
    long leftNs = System.nanoTime();
    Lab.await(() -> Lab.hasEnded(executive));
    Lab.report("the executive exits after", (System.nanoTime() - leftNs) / 1_000_000, "ms alone");
    try (Stream<Path> left = Files.walk(lab.folder())) {
      assertThat(left.filter(Files::isRegularFile)).isEmpty();
    }
  }

  private Child idler(String... arguments) throws IOException {
    Path target = Path.of(System.getProperty("tactus.test.root"), "rti-impl", "target");
    String classPath =
        target.resolve("tactus-rti.jar") + File.pathSeparator + target.resolve("test-classes");
    return lab.start(lab.java(List.of(), classPath, Idler.class, (Object[]) arguments));
  }

  private static ProcessHandle executiveOf(Child starter) {
    starter.await("ready");
    return starter.executives().get(0);
  }

  private static long cpuMs(ProcessHandle process) {
    return process.info().totalCpuDuration().orElseThrow().toMillis();
  }

  private static long megabytes(ProcessHandle process, String field) throws IOException {
    String status = Files.readString(Path.of("/proc/" + process.pid() + "/status"));
    return Long.parseLong(status.replaceFirst("(?s).*" + field + ":\\s*(\\d+).*", "$1")) >> 10;
  }
}
