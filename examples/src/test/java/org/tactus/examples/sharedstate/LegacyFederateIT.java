package org.tactus.examples.sharedstate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactus.examples.launch.Child;
import org.tactus.examples.launch.Jvm;
import org.tactus.examples.launch.LocalFederation;
import org.tactus.examples.launch.Transport;

/** A federate that is compiled against the standard API alone, with tactus-plus.jar in front. */
class LegacyFederateIT {
  private static final Path ROOT = Path.of(System.getProperty("tactus.test.root"));
  private static final Path PLUS = ROOT.resolve("rti-plus-middleware/target/tactus-plus.jar");
  private static final String FOM =
      ROOT.resolve("examples/src/main/resources/org/tactus/examples/supplychain/SupplyChain.xml")
          .toUri()
          .toString();

  @TempDir static Path classes;

  private final PrintWriter output = new PrintWriter(new StringWriter());

  @BeforeAll
  static void compile() {
    String source =
        ROOT.resolve("examples/src/test/resources/org/tactus/examples/sharedstate/Legacy.java")
            .toString();
    String api = ROOT.resolve("hla1516-api/target/classes").toString();
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    OutputStream.nullOutputStream(),
                    "-proc:none",
                    "-cp",
                    api,
                    "-d",
                    classes.toString(),
                    source))
        .isZero();
  }

  private static Child launch(LocalFederation federation, String role) throws IOException {
    String classPath =
        Stream.of(
                PLUS,
                ROOT.resolve("rti-impl/target/tactus-rti.jar"),
                classes,
                ROOT.resolve("examples/target/tactus-examples.jar"))
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    Jvm jvm =
        new Jvm(classPath, Jvm.ofThisClassPath().options())
            .with(List.of("-Dtactus.plus.shared=Stock.Level", "-Dtactus.plus.mode=pushRO"));
    return federation.launch(role, jvm, "Legacy", role, FOM);
  }

  @Test
  void itGainsPushRoByClassPathAndSettings() throws Exception {
    try (LocalFederation federation = LocalFederation.start(Transport.AUTO, output)) {
      launch(federation, "owner");
      Child reader = launch(federation, "reader");
      federation.awaitExit();

      assertThat(reader.result())
          .isEqualTo(
              LongStream.range(0, 1000).map(time -> time / 10 * 10).boxed().toList().toString());
      Matcher counters =
          Pattern.compile("pushRO.*reads=1000, requestsSent=(\\d+)")
              .matcher(String.join("", reader.lines()));
      assertThat(counters.find()).as("%s", reader.lines()).isTrue();
      assertThat(Integer.parseInt(counters.group(1))).isLessThan(500);
    }
  }

  @Test
  void itsReadEndsInAnErrorWhenTheOwnersProcessDies() throws Exception {
    try (LocalFederation federation = LocalFederation.start(Transport.AUTO, output)) {
      launch(federation, "doomed");
      launch(federation, "reader");

      assertThatThrownBy(federation::awaitExit)
          .hasMessageContainingAll(
              "reader", "Cannot read Level of", "at time 500", "resigned or was lost");
    }
  }

  @Test
  void theJarHoldsNoApiAndNoLibraryUnderItsOwnName() throws IOException {
    try (JarFile jar = new JarFile(PLUS.toFile())) {
      assertThat(jar.stream().map(JarEntry::getName).filter(name -> name.endsWith(".class")))
          .allMatch(name -> name.startsWith("org/tactus/plus/"))
          .anyMatch(name -> name.endsWith("/Kryo.class"));
    }
  }
}
