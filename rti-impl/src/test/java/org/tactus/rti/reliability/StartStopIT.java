package org.tactus.rti.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.exceptions.ConnectionFailed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Executives that start and stop by themselves, and what is left afterwards. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "It reads /proc")
class StartStopIT {
  private static final int FEDERATES = Integer.getInteger("tactus.federates", 6);
  private static final int CYCLES = Integer.getInteger("tactus.cycles", 60);
  private static final int KILLS = Integer.getInteger("tactus.kills", 2);
  private static final String QUICK = ";jvmOptions=-XX:TieredStopAtLevel=1 -Xmx128m";

  @RegisterExtension final Lab lab = new Lab();

  @Test
  void federatesThatStartAtOnceShareOneExecutiveWhichOutlivesThemAndThenExits() throws Exception {
    String designator = "idleExit=1;port=" + Lab.freePort() + QUICK;
    List<Child> federates = new ArrayList<>();
    for (int i = 0; i < FEDERATES; i++) {
      federates.add(lab.puppet("gather", designator, FEDERATES - 1));
    }
    federates.forEach(federate -> federate.await("ready"));
    for (int i = 0; i < FEDERATES; i++) {
      federates.get(i).tell("federate " + i);
    }
    federates.forEach(federate -> federate.await("gathered"));

    Lab.await(() -> startedBy(federates).size() == 1);
    ProcessHandle executive = startedBy(federates).get(0);
    lab.keep(executive::destroy);
    Path sharedMemory = sharedMemoryOf(executive);
    assertThat(Files.readAllLines(Path.of("/proc/" + executive.pid() + "/status")))
        .as("a process group of its own, which a federate's Ctrl-C does not reach")
        .contains("NSpgid:\t" + executive.pid());
    federates.sort((a, b) -> startedBy(List.of(b)).size() - startedBy(List.of(a)).size());
    for (Child federate : federates) {
      assertThat(sharedMemory).exists();
      federate.tell("leave");
      federate.succeed();
    }

    Lab.await(() -> Lab.hasEnded(executive));
    assertThat(sharedMemory).doesNotExist();
    try (Stream<Path> left = Files.walk(lab.folder())) {
      assertThat(left.filter(Files::isRegularFile)).isEmpty();
    }
  }

  private static List<ProcessHandle> startedBy(List<Child> federates) {
    return federates.stream().flatMap(federate -> federate.executives().stream()).toList();
  }

  private static Path sharedMemoryOf(ProcessHandle process) throws IOException {
    String line = mappingsOf(process).get(0);
    return Path.of(line.substring(line.indexOf('/'), line.indexOf("/aeron/")));
  }

  private static List<String> mappingsOf(ProcessHandle process) throws IOException {
    try (Stream<String> mappings = Files.lines(Path.of("/proc/" + process.pid() + "/maps"))) {
      return mappings.filter(line -> line.contains("tactus-link-")).toList();
    }
  }

  @Test
  void anExecutiveThatCannotStartIsReportedWithItsOwnWords() throws Exception {
    String designator = "jvmOptions=-Xnonsense;port=" + Lab.freePort();
    Child federate = lab.puppet("reader", designator, 0);
    assertThat(federate.await(ConnectionFailed.class.getName())).contains("ended with code 1");
    federate.await("-Xnonsense");
  }

  @Test
  void anExplicitAddressStartsNoExecutive() throws Exception {
    String address = "127.0.0.1:" + Lab.freePort();
    assertThatThrownBy(() -> Member.in("Trial", "lonely", address + ";connectTimeout=0.5"))
        .isInstanceOf(ConnectionFailed.class)
        .hasMessageContaining(address);
  }

  @Test
  void theDirectoryOfAKilledExecutiveIsSweptAndThatOfALiveOneIsNot() throws Exception {
    Child killed = lab.serve("64m").child();
    Child alive = lab.serve("64m").child();
    Path abandoned = sharedMemoryOf(killed.process.toHandle());
    killed.kill();
    List<String> command = lab.java("64m", Puppet.class, "reader", embedded(), 0);
    lab.start(command).succeed();
    assertThat(abandoned).doesNotExist();
    assertThat(sharedMemoryOf(alive.process.toHandle())).exists();
  }

  @Test
  void aFederateThatIsKilledAsItComesOrGoesLeavesNothingInTheExecutive() throws Exception {
    Lab.Executive executive = lab.serve("64m");
    Member resident = lab.member(Puppet.FEDERATION, "resident", executive.designator()).listen();
    ProcessHandle process = executive.child().process.toHandle();
    long mappings = mappingsOf(process).size();

    for (int seed = 0; seed < KILLS; seed++) {
      String transport = seed % 2 == 0 ? ";transport=ipc" : ";transport=udp";
      Child visitor = lab.puppet("restless", executive.designator() + transport);
      visitor.await("visited");
      LockSupport.parkNanos(new Random(seed * 7919L).nextInt(50_000_000));
      assertThat(visitor.process.isAlive()).as("seed %d: %s", seed, visitor.output()).isTrue();
      visitor.kill();
      resident.roundTrip();
    }

    // Its driver also sweeps what a killed federate's own driver has left.
    Member.in(Puppet.FEDERATION, "last", executive.designator() + ";transport=udp").close();
    Lab.await(() -> mappingsOf(process).size() == mappings);
    assertThat(executive.child().output()).doesNotContain("SEVERE");
  }

  private static String embedded() throws IOException {
    return "embedded;port=" + Lab.freePort();
  }

  /** The executive is embedded, so that one process's figures cover both ends. */
  @ParameterizedTest
  @ValueSource(strings = {"ipc", "udp"})
  void visitsLeakNoThreadFileMappingOrMemory(String transport) throws Exception {
    Child visitor = lab.puppet("cycle", embedded() + ";transport=" + transport, CYCLES);
    visitor.await("visited 10");
    long[] before = settledHoldings(visitor, "before");
    visitor.await("visited " + CYCLES);
    long[] after = settledHoldings(visitor, "after");
    visitor.succeed();

    Lab.report(
        CYCLES + " visits by " + transport + "; threads, descriptors, mappings, heap in KB:",
        Arrays.toString(before),
        "then",
        Arrays.toString(after));
    assertThat(after[0]).as("threads").isLessThanOrEqualTo(before[0]);
    assertThat(after[1]).as("descriptors").isLessThanOrEqualTo(before[1]);
    assertThat(after[3] - before[3]).as("heap in KB").isLessThan(1000);
  }

  /** Waits until the executive maps nothing but its driver's own files. */
  private static long[] settledHoldings(Child visitor, String label) throws Exception {
    int driversOwnMappings = 3;
    for (int ask = 0; ; ask++) {
      visitor.tell(label + ask + ":");
      String[] words = visitor.await(label + ask + ":").split(" ", -1);
      long[] holdings = Stream.of(words).mapToLong(Long::parseLong).toArray();
      if (holdings[2] <= driversOwnMappings) {
        visitor.tell("");
        return holdings;
      }
      Thread.sleep(200);
    }
  }
}
