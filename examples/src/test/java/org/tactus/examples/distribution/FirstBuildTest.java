package org.tactus.examples.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The launch script in a checkout that is not built, with stand-ins for Maven and Java. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "Runs the POSIX launcher")
class FirstBuildTest {
  @TempDir private Path scratch;
  private Path checkout;
  private Shell shell;

  @BeforeEach
  void checkOut() throws IOException {
    checkout = scratch.toRealPath().resolve("a checkout");
    install(checkout.resolve("bin/tactus"), Files.readString(Shell.CHECKOUT.resolve("bin/tactus")));
    Files.createFile(checkout.resolve("pom.xml"));
    install(scratch.resolve("tools/bin/java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
    install(
        scratch.resolve("tools/bin/mvn"),
        """
        #!/bin/sh
        echo Maven speaks
        echo build >> builds
        mkdir -p rti-impl/target
        touch rti-impl/target/tactus-rti.jar
        exit ${MAVEN_EXIT:-0}
        """);
    shell = Shell.in(checkout).withJava(scratch.resolve("tools"));
  }

  private static void install(Path program, String text) throws IOException {
    Files.createDirectories(program.getParent());
    Files.writeString(program, text);
    Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rwx------"));
  }

  @Test
  void theBuildKeepsOffStdoutAndArgumentsPassUnchanged() throws Exception {
    assertThat(shell.succeeds("bin/tactus fom check 'a b.xml' '*' ''").lines())
        .containsExactly(
            "-cp",
            checkout.resolve("rti-impl/target/tactus-rti.jar").toString(),
            "org.tactus.rti.cli.Tactus",
            "fom",
            "check",
            "a b.xml",
            "*",
            "");
  }

  @Test
  void commandsThatStartTogetherBuildOnce() throws Exception {
    shell.succeeds("bin/tactus serve & bin/tactus classpath & bin/tactus status; wait");

    assertThat(Files.readAllLines(checkout.resolve("builds"))).hasSize(1);
  }

  @Test
  void aFailedBuildRunsNothingAndIsRepeated() throws Exception {
    Shell.Outcome failed = shell.with("MAVEN_EXIT", 1).run("bin/tactus classpath");
    assertThat(failed.exitCode()).isEqualTo(1);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err()).contains("Maven speaks", "the build failed");

    shell.succeeds("bin/tactus classpath; bin/tactus classpath");
    assertThat(Files.readAllLines(checkout.resolve("builds"))).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.0_452", "11.0.27", "16"})
  void anOldJavaIsNamedBeforeAnyBuild(String version) throws Exception {
    Files.writeString(scratch.resolve("tools/release"), "JAVA_VERSION=\"" + version + "\"\n");

    Shell.Outcome outcome = shell.run("bin/tactus demo");

    assertThat(outcome.exitCode()).isEqualTo(1);
    assertThat(outcome.err()).contains("is Java " + version + "; set JAVA_HOME to Java 17");
    assertThat(checkout.resolve("builds")).doesNotExist();
  }

  @Test
  void aWrongJavaHomeIsNamed() throws Exception {
    assertThat(shell.with("JAVA_HOME", checkout).run("bin/tactus demo").err())
        .contains("JAVA_HOME is " + checkout + ", which has no bin/java");
  }
}
