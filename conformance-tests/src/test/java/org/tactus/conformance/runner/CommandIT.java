package org.tactus.conformance.runner;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.RtiFactory;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.tactus.conformance.broken.Faults;
import org.tactus.conformance.catalog.Case;
import org.tactus.conformance.fixture.ChildJvm;
import org.tactus.conformance.fixture.Subject;

/** Runs the packaged command as users do, with the jars alone. */
@Execution(ExecutionMode.CONCURRENT)
class CommandIT {
  private static final Path ROOT = Path.of(System.getProperty("tactus.test.root"));
  private static final Path SUITE = ROOT.resolve("conformance-tests/target/tactus-conformance.jar");
  private static final Path TACTUS = ROOT.resolve("rti-impl/target/tactus-rti.jar");
  private static final String IN_MEMORY = "--settings=transport=memory";

  @TempDir Path folder;

  private record Run(int status, String output) {}

  private static String classPath(Path... entries) {
    return Stream.of(entries).map(Path::toString).collect(joining(File.pathSeparator));
  }

  private Run conformance(String... arguments) throws Exception {
    List<String> command =
        ChildJvm.command(
            classPath(SUITE, TACTUS),
            List.of("-XX:+UseSerialGC", "-Xmx128m"),
            new Subject(Map.of()),
            ConformanceCommand.class);
    command.addAll(List.of("--jvm-option=-XX:+UseSerialGC", "--jvm-option=-Xmx256m"));
    command.addAll(List.of(arguments));
    Path log = folder.resolve("output.txt");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      return new Run(process.waitFor(), Files.readString(log));
    } finally {
      process.destroyForcibly();
    }
  }

  private Run onAnUnreliableRti(String... only) throws Exception {
    Path services = Files.createDirectories(folder.resolve("provider/META-INF/services"));
    Files.writeString(
        services.resolve(RtiFactory.class.getName()), UnreliableRtiFactory.class.getName());
    String rti =
        classPath(
            folder.resolve("provider"),
            ROOT.resolve("conformance-tests/target/test-classes"),
            TACTUS);
    return conformance(
        "--rti",
        rti,
        IN_MEMORY,
        "--timeout=8",
        "--callbacks=evoked",
        "--only",
        String.join(",", only));
  }

  private String report(String name) throws IOException {
    return Files.readString(folder.resolve("conformance-report").resolve(name));
  }

  @Test
  void everyBrokenWrapperIsCaught() throws Exception {
    Run run = conformance("--self-test", IN_MEMORY);
    assertThat(Faults.ALL).hasSizeGreaterThanOrEqualTo(30);
    assertThat(run.output())
        .contains(Faults.ALL.size() + " of " + Faults.ALL.size() + " broken wrappers were caught");
    assertThat(run.status()).isZero();
  }

  @Test
  @Timeout(240)
  void theWholeSuitePassesThroughRtiPlus() throws Exception {
    String plus = classPath(ROOT.resolve("rti-plus-middleware/target/tactus-plus.jar"), TACTUS);
    Run run = conformance("--rti", plus, IN_MEMORY);
    int all = Case.ALL.size();
    assertThat(run.output()).contains("RTI+", all + " cases: " + (all - 3) + " passed, 3 skipped");
    assertThat(run.status()).isZero();
    // The skipped cases need a second process, or the default settings.
    String skipped = "--only=F6,F7,connectingWithoutSettingsUsesTheDefaults";
    assertThat(conformance("--rti", plus, skipped).output()).contains("3 cases: 3 passed");
  }

  @Test
  void aHangACrashAndAnExitEachCostOneCase() throws Exception {
    Run run =
        onAnUnreliableRti("U9", "10.23", "10.17", "10.11", "theTwoStandardTransportsAlwaysExist");
    assertThat(run.output()).contains("5 cases: 1 passed, 1 failed, 1 hung, 2 crashed");
    assertThat(run.status()).isEqualTo(1);
    assertThat(report("junit.xml"))
        .contains(
            "failures=\"1\" errors=\"3\"",
            "Expected: Name\nActual: Wrong",
            "status 134",
            "last words");
    assertThat(report("report.html"))
        .contains("<pre>Name</pre>", "<pre>Wrong</pre>")
        .doesNotContain("<RTI>");
  }

  @Test
  void aFailedSetUpIsNoFailedCheck() throws Exception {
    Run run = onAnUnreliableRti("T11");
    assertThat(run.output()).contains("1 case: 1 set-up failed", "enable time regulation");
    assertThat(run.status()).isEqualTo(3);
  }

  @Test
  void anotherReadingOfAnUnclearPointIsNoFailure() throws Exception {
    Run run = onAnUnreliableRti("U8");
    assertThat(run.output()).contains("2 cases: 1 passed, 1 differs where unclear");
    assertThat(run.status()).isZero();
  }

  @Test
  void anRtiHasToBringItsOwnApiClasses() throws Exception {
    Run run = conformance("--rti", folder.toString());
    assertThat(run.output()).contains("cannot reach the RTI", "hla/rti1516e");
    assertThat(run.status()).isEqualTo(3);
  }

  @Test
  void anRtiIsTestedWithItsOwnApiClassesEvenIfTheyCannotFindItsFactory() throws Exception {
    // IEEE's own class looks factories up like this, which Java has refused since version 9.
    Path source =
        Files.writeString(
            folder.resolve("RtiFactoryFactory.java"),
            """
      package hla.rti1516e;
      public class RtiFactoryFactory {
        public static RtiFactory getRtiFactory(String name) {
          return javax.imageio.spi.ServiceRegistry.lookupProviders(RtiFactory.class).next();
        }
      }
      """);
    Path api = folder.resolve("api");
    int compiled =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:none",
                "-cp",
                TACTUS.toString(),
                "-d",
                api.toString(),
                source.toString());
    assertThat(compiled).isZero();
    Run run =
        conformance(
            "--rti", classPath(api, TACTUS), IN_MEMORY, "--callbacks=evoked", "--only=U19,T11");
    assertThat(run.output())
        .contains("2 cases: 1 passed, 1 failed", "aFactoryIsFoundByItsExactName", "ImageIO");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void settingsThatTheRtiRefusesEndTheRunWithItsReason() throws Exception {
    Run run = conformance("--settings", "transport=pigeon");
    assertThat(run.output()).contains("InvalidLocalSettingsDesignator", "pigeon");
    assertThat(run.status()).isEqualTo(3);
  }
}
