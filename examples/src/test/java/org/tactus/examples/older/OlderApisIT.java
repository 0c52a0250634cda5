package org.tactus.examples.older;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.examples.Examples;
import org.tactus.examples.launch.Child;
import org.tactus.examples.launch.Children;
import org.tactus.examples.launch.Jvm;
import org.tactus.examples.launch.LocalFederation;
import org.tactus.examples.launch.Transport;

/**
 * Older federates with RTI+ beneath them, by class path and settings alone, and the 1.3 examples.
 */
class OlderApisIT {
  private static final Path ROOT = Path.of(System.getProperty("tactus.test.root"));

  private final StringWriter output = new StringWriter();

  private static Jvm withPlus(String... settings) {
    String classPath =
        Stream.of(
                "rti-plus-middleware/target/tactus-plus.jar",
                "rti-impl/target/tactus-rti.jar",
                "portico-compat/target/tactus-portico-compat.jar",
                "examples/target/tactus-examples.jar",
                "examples/target/test-classes")
            .map(entry -> ROOT.resolve(entry).toString())
            .collect(Collectors.joining(File.pathSeparator));
    return new Jvm(classPath, Jvm.ofThisClassPath().options()).with(List.of(settings));
  }

  @Test
  void olderFederatesGainPushRoBySettingsAlone() throws Exception {
    Jvm jvm = withPlus("-Dtactus.plus.shared=Stock.Level", "-Dtactus.plus.mode=pushRO");
    try (LocalFederation federation =
        LocalFederation.start(Transport.AUTO, new PrintWriter(output))) {
      Child owner = federation.launch("owner", jvm, Stock13.class.getName(), 0);
      List<Child> readers =
          List.of(
              federation.launch("1.3", jvm, Stock13.class.getName(), 1),
              federation.launch("2000", jvm, Federate2000.class.getName()));
      federation.awaitExit();

      assertThat(String.join("", owner.lines())).containsPattern("writes=20,.*pushesSent=[1-9]");
      for (Child reader : readers) {
        // Every write is stamped inside the owner's lookahead, which a plain RTI refuses.
        assertThat(reader.result())
            .isEqualTo(IntStream.range(0, Stock13.WRITES).boxed().toList().toString());
        assertThat(String.join("", reader.lines())).contains("pushRO", "reads=20,");
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.3", "2000"})
  void anOlderFederateIsRolledBackThroughItsOwnGetAndSetState(String api) throws Exception {
    try (Children children = new Children(new PrintWriter(output))) {
      Child child =
          children.start(
              api, withPlus("-Dtactus.transport=memory"), Straggler.class.getName(), List.of(api));
      children.awaitExit();

      assertThat(child.result()).isEqualTo("[5.0, 10.0] after 1 rollback");
    }
  }

  @ParameterizedTest
  @CsvSource({"hello13, OK: every country counts", "radios13, OK: each radio heard exactly"})
  void the13ExamplesReachTheResultsOfThe2010Ones(String example, String verdict) {
    int exitCode =
        Examples.commandLine().setOut(new PrintWriter(output, true)).execute("example", example);

    assertThat(output.toString()).contains(verdict);
    assertThat(exitCode).isZero();
  }
}
