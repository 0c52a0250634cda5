package org.tactus.examples.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.tactus.examples.launch.LocalFederation;
import org.tactus.examples.launch.Transport;

/** What a user does with the zip, unpacked in a path with spaces. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Runs the POSIX launcher")
class ZipIT {
  private static final String SEQUENTIAL = "OK: the result is the same as that of a sequential run";
  private static final String NAME = "tactus-" + System.getProperty("tactus.test.version");

  @TempDir private static Path scratch;
  private static Path home;
  private static Shell shell;

  @BeforeAll
  static void unpack() throws IOException {
    home = scratch.toRealPath().resolve("my tactus");
    Path file = Shell.CHECKOUT.resolve("target").resolve(NAME + ".zip");
    try (FileSystem zip =
            FileSystems.newFileSystem(file, Map.of("enablePosixFileAttributes", true));
        Stream<Path> entries = Files.walk(zip.getPath(NAME))) {
      for (Path entry : entries.toList()) {
        Path copy = home.resolve(zip.getPath(NAME).relativize(entry).toString()).normalize();
        Files.copy(entry, copy, StandardCopyOption.REPLACE_EXISTING);
        if (Files.isRegularFile(entry)) {
          Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(entry));
        }
      }
    }
    shell = Shell.in(home);
  }

  @Test
  void itHoldsEveryJarAndTheDocs() {
    assertThat(home.resolve("lib").toFile().list())
        .containsExactlyInAnyOrder(
            "tactus-rti.jar",
            "tactus-portico-compat.jar",
            "tactus-plus.jar",
            "tactus-conformance.jar",
            "tactus-examples.jar");
    assertThat(List.of("LICENSE", "NOTICE", "README.md", "docs/tutorial.md", "bin/tactus.cmd"))
        .allSatisfy(name -> assertThat(home.resolve(name)).isNotEmptyFile());
  }

  @Test
  void classpathPrintsThePathAloneEvenThroughLinks() throws Exception {
    Shell.Outcome outcome =
        Shell.in(scratch).run("ln -s 'my tactus/bin/tactus' a; ln -s \"$PWD/a\" b; ./b classpath");

    Path lib = home.resolve("lib");
    String path = lib.resolve("tactus-rti.jar") + ":" + lib.resolve("tactus-portico-compat.jar");
    assertThat(outcome).isEqualTo(new Shell.Outcome(0, path + "\n", ""));
  }

  @Test
  void theSuiteStartsFromTheLauncher() throws Exception {
    assertThat(shell.succeeds("bin/tactus conformance --help")).contains("--rti");
  }

  @Test
  void theDemoEndsLikeASequentialRunAndLeavesNoProcess() throws Exception {
    assertThat(shell.succeeds("bin/tactus demo"))
        .contains("transport=udp", "ORD:  20%", "SFO:  60%", "JFK: 100%", SEQUENTIAL);
    assertThat(processesFromTheZip()).isEmpty();
  }

  @Test
  void countriesAgreeOnTheWorldsPopulation() throws Exception {
    assertThat(shell.succeeds("bin/tactus example hello --years 2"))
        .contains("Utopia: year 1 {Atlantis=4080000, Lilliput=1575000, Utopia=9090000}")
        .contains("OK: every country counts 14996250 people in year 2");
  }

  @Test
  void radiosHearOnlyThoseInRangeOnTheirFrequency() throws Exception {
    assertThat(shell.succeeds("bin/tactus example radios").lines())
        .filteredOn(line -> line.startsWith("TOWER") || line.startsWith("GROUND"))
        .containsExactlyInAnyOrder(
            "TOWER: minute 1, 118 MHz at (50, 50), hears [OUTBOUND]",
            "TOWER: minute 2, 118 MHz at (50, 50), hears [OUTBOUND]",
            "TOWER: minute 4, 118 MHz at (50, 50), hears [INBOUND]",
            "TOWER: minute 5, 118 MHz at (50, 50), hears [INBOUND]",
            "GROUND: minute 6, 121 MHz at (50, 50), hears [INBOUND]");
  }

  @Test
  void theAircraftIsHandedOverAtEachBoundary() throws Exception {
    assertThat(shell.succeeds("bin/tactus example handover").lines())
        .contains(
            "CENTRE: has control of TAC123 at km 100",
            "EAST: has control of TAC123 at km 200",
            "EAST: TAC123 lands at km 300",
            "OK: every controller saw all 12 positions.");
  }

  @Test
  void aKilledFederationResumesFromItsSaveAndReachesTheSameResult() throws Exception {
    String out = shell.succeeds("bin/tactus example resume --minutes 2000");

    Matcher saved = Pattern.compile("SFO: saved at minute 1000, (\\d+) landings").matcher(out);
    assertThat(saved.find()).as(out).isTrue();
    assertThat(out)
        .doesNotContain("Exception", "RTIinternalError")
        .containsSubsequence(
            "SFO: stopped at minute 1500",
            "Killed all federates and the executive",
            "SFO: restored, " + saved.group(1) + " landings",
            SEQUENTIAL);
  }

  @Test
  void theBenchmarkMeasuresTactus() throws Exception {
    assertThat(shell.succeeds("bin/tactus bench --millis 20 latency"))
        .containsPattern("latency:2 +[\\d,.]+ us/round trip +[\\d.]+ +p99");
  }

  @Test
  void theBenchmarkMeasuresAnRtiGivenByClassPathAndSettings() throws Exception {
    try (LocalFederation executive =
        LocalFederation.start(Transport.AUTO, new PrintWriter(new StringWriter()))) {
      assertThat(
              shell
                  .with("PORT", executive.port())
                  .succeeds(
                      "bin/tactus bench --rti lib/tactus-rti.jar --settings 127.0.0.1:$PORT"
                          + " --callbacks immediate --millis 20 steps"))
          .containsPattern("steps:2 +[\\d,.]+ steps/s");
    }
  }

  @Test
  void theBenchmarkSaysWhenAClassPathHoldsNoRti() throws Exception {
    Shell.Outcome outcome = shell.run("bin/tactus bench --rti docs steps");

    assertThat(outcome.exitCode()).isEqualTo(1);
    assertThat(outcome.out()).contains("FAILED", "hla.rti1516e");
  }

  @Test
  void theTutorialCompilesWithoutWarnings() {
    String[] arguments = {
      "-Xlint:all",
      "-Werror",
      "-d",
      scratch.resolve("classes").toString(),
      "-cp",
      home.resolve("lib/tactus-rti.jar").toString(),
      home.resolve("examples/tutorial/Town.java").toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
  }

  @Test
  void theTutorialRunsAsWritten() throws Exception {
    followTutorial(shell);
  }

  /** The tutorial gives no JVM flag, and uses the relocated JAXB, Agrona and Aeron. */
  @Test
  void theTutorialRunsWithoutWarningsOnTheNewestInstalledJdk() throws Exception {
    Optional<Path> newest;
    try (Stream<Path> jdks = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      newest =
          jdks.filter(jdk -> featureOf(jdk) > Runtime.version().feature())
              .max(Comparator.comparingInt(ZipIT::featureOf));
    }
    assumeTrue(newest.isPresent(), "No newer JDK is installed beside this one");
    followTutorial(shell.withJava(newest.orElseThrow()).with("TACTUS_TRANSPORT", "udp"));
  }

  private static void followTutorial(Shell user) throws Exception {
    String page = Files.readString(home.resolve("docs/tutorial.md"));
    try {
      Shell.Outcome outcome =
          user.with("TACTUS_PORT", Shell.freePort())
              .with("TACTUS_IDLE_EXIT", "2s")
              .run(block(page, "sh"));

      assertThat(outcome.err()).isEmpty();
      assertThat(outcome.exitCode()).isZero();
      assertThat(outcome.out().lines())
          .containsExactlyInAnyOrderElementsOf(block(page, "text").lines().toList());
      for (ProcessHandle executive : processesFromTheZip()) {
        assertThat(executive.onExit()).succeedsWithin(Duration.ofSeconds(60));
      }
    } finally {
      processesFromTheZip().forEach(ProcessHandle::destroy);
    }
  }

  private static String block(String page, String language) {
    int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
    return page.substring(start, page.indexOf("```", start));
  }

  /** Only this test's commands can have started these, as the path is its own. */
  private static List<ProcessHandle> processesFromTheZip() {
    return ProcessHandle.allProcesses()
        .filter(process -> process.info().commandLine().orElse("").contains(home.toString()))
        .toList();
  }

  private static int featureOf(Path jdk) {
    if (!Files.isExecutable(jdk.resolve("bin/javac")) || !Files.exists(jdk.resolve("release"))) {
      return 0;
    }
    try {
      Matcher version =
          Pattern.compile("JAVA_VERSION=\"(\\d+)")
              .matcher(Files.readString(jdk.resolve("release")));
      return version.find() ? Integer.parseInt(version.group(1)) : 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
