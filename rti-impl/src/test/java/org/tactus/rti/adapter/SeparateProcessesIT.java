package org.tactus.rti.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Older federates and an executive that runs from the drop-in jar. */
class SeparateProcessesIT {
  private static final Path JAR =
      Path.of(System.getProperty("tactus.test.root"), "rti-impl", "target", "tactus-rti.jar");

  private final List<Process> processes = new ArrayList<>();
  private Stage stage;

  private Process java(String classPath, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Xmx256m",
                "-cp",
                classPath));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    processes.add(process);
    return process;
  }

  @BeforeEach
  void serve() throws IOException {
    int port;
    try (DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress())) {
      port = socket.getLocalPort();
    }
    Process executive =
        java(JAR.toString(), "-Dtactus.port=" + port, "org.tactus.rti.cli.Tactus", "serve");
    assertThat(executive.inputReader().lines().anyMatch(line -> line.contains(":" + port)))
        .isTrue();
    stage = new Stage("127.0.0.1:" + port, "Tanks");
  }

  @AfterEach
  void stop() {
    processes.forEach(Process::destroy);
    processes.forEach(process -> process.onExit().join());
  }

  @Test
  void aProcessOfEachApiRunsATimeManagedFederationWithRegionsAndOwnership() throws Exception {
    Member13 creator = new Member13(stage);
    creator.create(Stage.FED);
    List<Process> federates = new ArrayList<>();
    for (String api : Relay.APIS) {
      federates.add(
          java(
              System.getProperty("java.class.path"),
              Relay.class.getName(),
              stage.settings + ";transport=udp",
              stage.federation,
              api));
    }

    for (int seat = 0; seat < federates.size(); seat++) {
      List<String> lines = federates.get(seat).inputReader().lines().toList();
      assertThat(
              lines.stream().filter(line -> line.startsWith("got ")).map(line -> line.substring(4)))
          .as(String.join("\n", lines))
          .containsExactlyElementsOf(Relay.expected(seat));
      assertThat(federates.get(seat).waitFor()).isZero();
    }
    creator.destroy();
  }

  @Test
  void theExecutiveLoadsALocalFederatesOwnTimeTypeAndTickReportsItsEnd() throws Exception {
    Member13 member = new Member13(stage);
    member.create(Stage.FED);
    member.rti.joinFederationExecution("old", stage.federation, member.ears, Counts.FACTORIES);
    member.joined = true;
    member.rti.enableTimeRegulation(new Counts.Count(7), new Counts.Span(2));
    assertThat(member.hears("timeRegulationEnabled").arguments())
        .containsExactly(new Counts.Count(7));

    stop();
    assertThatThrownBy(() -> member.hears("nothing"))
        .isInstanceOf(hla.rti.RTIinternalError.class)
        .hasMessageContaining("connection to the RTI was lost");
    assertThatThrownBy(member::tank).isInstanceOf(hla.rti.FederateNotExecutionMember.class);
  }
}
